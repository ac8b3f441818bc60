package org.plumbline.ui.manual;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * One file of the manual.
 *
 * @param name its path from the manual's top, with slashes
 * @param anchors for each heading, the fragment that links to it
 */
record Page(String name, Node document, Map<Node, String> anchors) {
    static final List<Extension> SYNTAX = List.of(TablesExtension.create());

    /** A file that is no Markdown, such as the licence, is shown as it is. */
    static Page of(String name, String text) {
        Node document = Parser.builder().extensions(SYNTAX).build()
                .parse(name.endsWith(".md") ? text : "# " + name + "\n\n" + text.indent(4));
        Map<Node, String> anchors = new HashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        // The rule of the sites that show a repository's Markdown, so that one link serves there and here.
        within(document).filter(Heading.class::isInstance).forEach(heading -> {
            String anchor = words(heading).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{Nd} _-]", "")
                    .replace(' ', '-');
            int earlier = seen.merge(anchor, 1, Integer::sum) - 1;
            anchors.put(heading, earlier == 0 ? anchor : anchor + "-" + earlier);
        });
        return new Page(name, document, anchors);
    }

    /** A node and all that it holds, in the order of reading. */
    static Stream<Node> within(Node node) {
        return Stream.concat(Stream.of(node), Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                .flatMap(Page::within));
    }

    static String words(Node node) {
        return within(node).map(part -> part instanceof Text text ? text.getLiteral()
                : part instanceof Code code ? code.getLiteral() : "").collect(Collectors.joining());
    }

    String title() {
        return within(document).filter(Heading.class::isInstance).findFirst().map(Page::words).orElse(name);
    }

    /** The name of the file that a relative link on this page means. */
    String resolve(String link) {
        String file = link.replaceFirst("#.*", "");
        return file.isEmpty() ? name : Path.of(name).resolveSibling(file).normalize().toString().replace('\\', '/');
    }
}
