package dev.fontmend.internal.format.container;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.sfnt.Bitmaps;
import dev.fontmend.internal.format.sfnt.Flavor;
import dev.fontmend.internal.format.sfnt.SfntAssembler;
import dev.fontmend.internal.format.sfnt.SfntFile;
import dev.fontmend.internal.format.sfnt.StoredFont;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.sfnt.Written;
import dev.fontmend.internal.format.woff.WebBlocks;
import dev.fontmend.internal.format.woff.WebFont;
import dev.fontmend.internal.format.woff.WoffFile;
import dev.fontmend.internal.format.woff.WoffWriter;
import dev.fontmend.internal.format.woff.Zlib;
import dev.fontmend.internal.format.woff2.Brotli;
import dev.fontmend.internal.format.woff2.Woff2File;
import dev.fontmend.internal.format.woff2.Woff2Writer;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.io.Container;
import dev.fontmend.io.Fault;
import dev.fontmend.io.Limits;
import dev.fontmend.io.WriteOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Picks the way of writing that disturbs a font least. */
public final class FontWriter {
    /**
     * A face to write.
     *
     * @param sourceIndex its position in the file that it was read from
     */
    public record Source(TableSet tables, int sourceIndex) {}

    /**
     * A finished file, and what writing it did.
     *
     * @param keptLayout whether faults of the directory and the layout are still in it
     * @param collectionSignature what the collection header's signature became
     */
    public record Result(
            Written written, boolean keptLayout, Optional<Bytes> collectionSignature, List<String> warnings) {}

    private final StoredFont stored;
    private final List<Source> sources;
    private final boolean collection;
    private final WriteOptions options;
    private final Limits limits;
    private final List<String> warnings = new ArrayList<>();

    public FontWriter(
            StoredFont stored, List<Source> sources, boolean collection, WriteOptions options, Limits limits) {
        this.limits = limits;
        this.stored = stored;
        this.sources = sources;
        this.collection = collection;
        this.options = options;
    }

    /**
     * Writes the faces.
     *
     * @param edited whether tables or their layout change, rather than only the wrapping
     */
    public Result write(Container target, Set<Fault.Kind> repairs, boolean edited) {
        List<TableSet> faces = new ArrayList<>();
        for (Source source : sources) {
            int index = source.sourceIndex();
            TableSet face = DamagedOutlines.keepingChecksums(source.tables(), stored, index, limits, this::warnOnce);
            faces.add(
                    edited || (face.has(Tag.DSIG) && !stored.survivesRepacking())
                            ? Signatures.voided(face, stored.faces().get(index), options.signaturePolicy())
                            : face);
        }
        faces = collection ? Sharing.settle(faces) : faces;
        if (target == Container.SFNT && stored instanceof SfntFile sfnt && sfnt.isCollection() == collection) {
            Optional<Bytes> signature =
                    sfnt.collectionSignature().flatMap(dsig -> Signatures.voided(dsig, options.signaturePolicy()));
            boolean keepsLayout = !repairs.contains(Fault.Kind.TABLE_PLACEMENT);
            if (!keepsLayout) {
                faces.forEach(CutTables::requireNone);
            }
            return new Result(
                    keepsLayout ? sfnt.rewrite(faces, repairs, signature) : sfnt.rebuild(faces, signature),
                    keepsLayout,
                    signature,
                    warnings);
        }
        faces.forEach(CutTables::requireNone);
        if (target != stored.container() || collection != stored.isCollection()) {
            faces.forEach(FontWriter::requireKnownFlavor);
        }
        if (target != Container.SFNT
                && stored.container() == Container.SFNT
                && faces.stream().anyMatch(Bitmaps::areAllThereIs)) {
            warnings.add("the font has only plain bitmaps, which browsers do not load");
        }
        WebBlocks blocks = blocksFor(target);
        Written written =
                switch (target) {
                    case SFNT -> collection ? SfntAssembler.collection(faces) : SfntAssembler.single(faces.get(0));
                    case WOFF ->
                        WoffWriter.write(
                                faces.get(0), stored instanceof WoffFile woff ? woff.storedForms() : Map.of(), blocks);
                    case WOFF2 -> woff2(faces, blocks);
                };
        return new Result(written, false, Optional.empty(), warnings);
    }

    private void warnOnce(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** A web font may wrap any flavor, but unwrapped, those four bytes are all that says what the file is. */
    static void requireKnownFlavor(TableSet face) {
        if (!Flavor.isFace(face.flavor())) {
            throw new FontFormatException("the font's flavor is '" + Escapes.bytes(face.flavor())
                    + "', which is neither TrueType nor CFF, so it cannot be converted");
        }
    }

    private Written woff2(List<TableSet> faces, WebBlocks blocks) {
        return new Woff2Writer(
                        stored instanceof Woff2File woff2 ? woff2 : null,
                        collection,
                        faces,
                        sources.stream().map(Source::sourceIndex).toList())
                .write(blocks, options.brotliQuality());
    }

    private WebBlocks blocksFor(Container target) {
        if (stored instanceof GatheredFaces gathered) {
            warnings.addAll(gathered.warnings());
        }
        if (!(stored instanceof WebFont web)) {
            return WebBlocks.NONE;
        }
        WebBlocks blocks = web.blocks();
        if (target == Container.SFNT && !blocks.isEmpty()) {
            warnings.add("the web font's metadata and private blocks have no place in an sfnt file, and were left out");
        }
        if (target == Container.SFNT
                || target == web.container()
                || blocks.metadata().length() == 0) {
            return blocks;
        }
        Bytes xml;
        try {
            xml = web.unpackMetadata();
        } catch (FontFormatException damaged) {
            warnings.add(damaged.problem() + "; it was left out");
            return blocks.withMetadata(Bytes.EMPTY);
        }
        return blocks.withMetadata(
                target == Container.WOFF ? Zlib.pack(xml) : Brotli.packText(xml, options.brotliQuality()));
    }
}
