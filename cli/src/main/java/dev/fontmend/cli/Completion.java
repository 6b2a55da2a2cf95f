package dev.fontmend.cli;

import dev.fontmend.check.Audience;
import dev.fontmend.check.Checker;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.command.FieldsCommand;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.edit.Property;
import dev.fontmend.edit.PropertyGroup;
import dev.fontmend.findings.FindingFormat;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.TableLayout;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Completion scripts, from the tables of commands, fields and rules. */
final class Completion {
    private enum Shell {
        BASH,
        ZSH
    }

    private static final String CHOICE = """
              local flags= fields= offered=
              local names='@FIELDS@'
              case $command in
            @OPTIONS@  esac
              case $command in get | fields | set) fields=$names ;; esac
              case $previous in
                -f | --fields | --keep) offered=$names ;;
                --only | --skip | --accept | --advice | --rules) offered='@RULES@' ;;
                --format) offered='@FORMATS@' ;;
                --for) offered='@AUDIENCES@' ;;
                --dsig) offered='keep empty drop' ;;
                --to) if [[ $command == convert ]]; then offered='sfnt woff woff2'; else offered='@VERSIONS@'; fi ;;
                -o | --output | -d | --directory) fields= ;;
                completion) offered='bash zsh' ;;
              esac
              [[ $current == -* ]] && offered=$flags
              [[ -z $command ]] && offered='@COMMANDS@ --help --version'
            """;

    private static final String BASH = """
            _fontmend() {
              local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command=
              ((COMP_CWORD > 1)) && command=${COMP_WORDS[1]}
            """ + CHOICE + """
              local suffix=
              [[ $command == set && -z $offered ]] && suffix==
              local word
              COMPREPLY=()
              while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -W "${offered:-$fields}" -S "$suffix" -- "$current")
              [[ -n $offered || -z $fields ]] && return
              [[ -n $suffix && ${#COMPREPLY[@]} == 1 ]] && compopt -o nospace 2>/dev/null
              # Read by line, since an unquoted list would expand a name such as Inter[wght].ttf as a pattern.
              local file files=()
              while IFS= read -r file; do files+=("$file"); done < <(compgen -f -- "$current")
              ((${#files[@]})) && compopt -o filenames 2>/dev/null
              COMPREPLY+=("${files[@]}")
            }
            complete -o default -F _fontmend fontmend
            """;

    private static final String ZSH = """
            #compdef fontmend
            _fontmend_offer() {
              local current=$2 previous=$3 command=$1
            """ + CHOICE + """
              if [[ -n $offered ]]; then
                compadd -- ${=offered}
                return
              fi
              if [[ $command == set ]]; then compadd -S = -- ${=fields}; else compadd -- ${=fields}; fi
              return 2
            }
            _fontmend() {
              local command=
              ((CURRENT > 2)) && command=$words[2]
              _fontmend_offer "$command" "$words[CURRENT]" "$words[CURRENT-1]"
              (($? != 2)) || _files
            }
            if [[ $funcstack[1] == _fontmend ]]; then _fontmend "$@"; else compdef _fontmend fontmend; fi
            """;

    private Completion() {}

    static ExitCode run(Invocation call, Terminal terminal) {
        if (call.operands().size() != 1) {
            throw new UsageException("name the shell: bash or zsh");
        }
        Shell shell = Scalars.choice(call.operands().get(0), Shell.values());
        StringBuilder options = new StringBuilder();
        for (Command command : Command.values()) {
            options.append("    ")
                    .append(command)
                    .append(") flags='")
                    .append(words(command.flags.stream().flatMap(flag -> flag.spellings().stream())))
                    .append("' ;;\n");
        }
        terminal.print((shell == Shell.BASH ? BASH : ZSH)
                .replace("@OPTIONS@", options)
                .replace("@COMMANDS@", words(Stream.of(Command.values())))
                .replace("@FORMATS@", words(Stream.of(FindingFormat.values()).map(Spelling::ofConstant)))
                .replace("@AUDIENCES@", words(Stream.of(Audience.values()).map(Spelling::ofConstant)))
                .replace("@RULES@", words(Checker.all().rules().stream()))
                .replace(
                        "@VERSIONS@",
                        words(IntStream.rangeClosed(0, Os2Fields.LAYOUT.latestVersion())
                                .boxed()))
                .replace("@FIELDS@", words(fields().stream())));
        return ExitCode.DONE;
    }

    private static String words(Stream<?> items) {
        return items.map(Object::toString).collect(Collectors.joining(" "));
    }

    private static Set<String> fields() {
        Set<String> names = new TreeSet<>();
        for (PropertyGroup group : PropertyGroup.all()) {
            for (Property property : FieldsCommand.withParts(group.properties())) {
                names.add(group.name().equals("name") ? "name." + property.description() : property.name());
            }
        }
        for (TableLayout table : FieldCatalogue.tables()) {
            for (Field field : table.fields()) {
                names.add(field.name());
                field.parts()
                        .forEach(part -> names.add(
                                part.qualifiedName().substring(table.tag().length() + 1)));
                field.bits().stream()
                        .filter(bit -> bit.until().isEmpty())
                        .forEach(bit -> names.add(field.name() + "." + bit.name()));
            }
        }
        return names;
    }
}
