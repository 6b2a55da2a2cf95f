package dev.fontmend.internal.editing.variation;

import dev.fontmend.Value;
import dev.fontmend.internal.editing.names.Label;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.yaml.Node;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A named instance as users write it.
 *
 * @param location by the tags of axes; an axis that it lacks is at its default
 * @param postScriptName empty for none
 */
record InstanceEntry(Line line, Label name, Map<String, Double> location, String postScriptName) {
    private static final Line IN_THE_FONT = new Line("fvar.instances", 1);

    static InstanceEntry of(String name, Map<String, Double> location, String postScriptName) {
        return new InstanceEntry(IN_THE_FONT, Label.of(name), location, postScriptName);
    }

    static InstanceEntry of(DesignSpace.Instance instance, DesignSpace space, NameTexts names) {
        return of(
                names.text(instance.nameId()),
                space.location(instance.coordinates()),
                instance.postScriptNameId() == DesignSpace.NO_NAME ? "" : names.text(instance.postScriptNameId()));
    }

    static InstanceEntry read(Node node) {
        Row row = Row.strict(node, "an instance", "name", "coordinates", "postScriptName");
        return new InstanceEntry(
                row.line(),
                row.label("name"),
                row.location("coordinates"),
                row.find("postScriptName")
                        .map(name -> name.text("postScriptName"))
                        .orElse(""));
    }

    /** With a position on each of the font's axes, in their order. */
    InstanceEntry within(DesignSpace space) {
        location.keySet().forEach(tag -> space.indexOf(tag, line));
        Map<String, Double> whole = space.location(space.defaults());
        whole.putAll(location);
        return new InstanceEntry(line, name, whole, postScriptName);
    }

    Value shown() {
        Map<String, Value> row = new LinkedHashMap<>();
        name.show("name", row);
        row.put("coordinates", Shown.location(location));
        Label.of(postScriptName).show("postScriptName", row);
        return Value.ofMap(row);
    }
}
