# Sets usWeightClass with Font::TTF. Usage: OUTPUT_FOLDER INPUT
use strict;
use warnings;
use File::Basename;
use File::Find;
use Font::TTF::Font;

my ($output, $source) = @ARGV;
mkdir $output;
find({no_chdir => 1, wanted => sub {
    return unless -f;
    my $font = Font::TTF::Font->open($_) or die "cannot open $_";
    $font->{'OS/2'}->read->{usWeightClass} = 433;
    $font->out("$output/" . basename($_));
    $font->release;
}}, $source);
