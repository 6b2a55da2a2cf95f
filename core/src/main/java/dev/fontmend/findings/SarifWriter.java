package dev.fontmend.findings;

import static dev.fontmend.findings.JsonText.object;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fontmend.check.Finding;
import dev.fontmend.check.Rule;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A SARIF 2.1.0 log. The tool's description follows the results, so that it lists only the rules that found something.
 */
final class SarifWriter implements FormatWriter {
    private static final String INDENT = "    ";
    private static final String HEAD = """
            {
              "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
              "version": "2.1.0",
              "runs": [ {
                "results":\s""";

    private final Appendable out;
    private final JsonText.Array results;
    private final List<Rule> rules = new ArrayList<>();

    SarifWriter(Appendable out) {
        this.out = out;
        this.results = new JsonText.Array(out, INDENT);
    }

    @Override
    public void add(Location location, List<Finding> findings) throws IOException {
        for (Finding finding : findings) {
            if (rules.isEmpty()) {
                out.append(HEAD);
            }
            if (!rules.contains(finding.rule())) {
                rules.add(finding.rule());
            }
            Map<String, Object> result = object("ruleId", finding.rule().name());
            result.put("ruleIndex", rules.indexOf(finding.rule()));
            result.put("level", Spelling.ofConstant(finding.severity()));
            result.put("message", text(location.faceNote() + finding.message()));
            result.put("locations", List.of(place(location, finding)));
            result.put("partialFingerprints", object("fontmend/v1", finding.id()));
            List<String> affected =
                    finding.affects().stream().map(Spelling::ofConstant).toList();
            result.put("properties", object("advice", finding.advice(), "affects", affected));
            results.add(result);
        }
    }

    /** A font has no lines, but GitHub's code scanning wants one. */
    private static Map<String, Object> place(Location location, Finding finding) {
        return object(
                "physicalLocation",
                object("artifactLocation", object("uri", uri(location)), "region", object("startLine", 1)),
                "logicalLocations",
                List.of(object("name", finding.field())));
    }

    private static String uri(Location location) {
        return location.isOutsideRoot()
                ? location.file().orElseThrow().toUri().toASCIIString()
                : URLEncoder.encode(location.pathFromRoot(), UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/");
    }

    /** Even in plain text, SARIF reads {@code [a](b)} as a link and <code>{0}</code> as a placeholder. */
    private static Map<String, Object> text(String text) {
        return object(
                "text",
                Escapes.controls(text).replace("](", "]" + Escapes.code('(')).replaceAll("\\{(\\d+)}", "{{$1}}"));
    }

    @Override
    public void finish() throws IOException {
        if (rules.isEmpty()) {
            out.append(HEAD);
        }
        results.end();
        Map<String, Object> driver = object(
                "name",
                "fontmend",
                "rules",
                rules.stream().map(SarifWriter::describe).toList());
        out.append(",\n" + INDENT + "\"tool\": " + JsonText.of(object("driver", driver), INDENT) + "\n  } ]\n}\n");
    }

    private static Map<String, Object> describe(Rule rule) {
        Map<String, Object> description = object("id", rule.name());
        description.put("shortDescription", text(rule.title()));
        description.put("fullDescription", text(rule.description()));
        description.put("help", text(rule.explanation()));
        description.put("defaultConfiguration", object("level", Spelling.ofConstant(rule.severity())));
        return description;
    }
}
