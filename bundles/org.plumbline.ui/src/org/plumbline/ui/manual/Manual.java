package org.plumbline.ui.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.renderer.html.HtmlRenderer;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.source.FileErrors;
import org.plumbline.io.text.Markup;

/**
 * The README and every page that its tables list, with their pictures, as one HTML file. That needs no network and no
 * embedded browser, and can be searched and printed whole.
 */
public final class Manual {
    private static final String FRONT = "README.md";
    private static final String LICENCE = "LICENSE";

    private final Path folder;
    private final Map<String, Page> pages = new LinkedHashMap<>();
    private final List<String> broken = new ArrayList<>();
    private final String html;

    /** Reads the manual whose README is in this folder. */
    public Manual(Path folder) {
        this.folder = folder;
        if (!Files.isRegularFile(folder.resolve(FRONT))) {
            throw new BadInputException(Place.of(folder), "The manual's " + FRONT + " is not here.",
                    "Unpack the whole package again, or set PLUMBLINE_MANUAL to the folder that has it.");
        }
        Page front = add(FRONT);
        StringBuilder contents = new StringBuilder(entry(front));
        for (Node node : Page.within(front.document()).toList()) {
            // Each row of the README's table is a group of pages, which its first cell names.
            if (node instanceof TableRow row) {
                String group = "<p>" + Markup.escape(Page.words(row.getFirstChild())) + "</p>\n";
                String entries = addListed(front, row);
                contents.append(entries.isEmpty() ? "" : group + entries);
            }
        }
        if (isNew(LICENCE)) {
            add(LICENCE);
        }
        html = "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width\">\n<title>Plumbline manual</title>\n<style>\n"
                + style() + "</style>\n<nav>\n" + contents + "</nav>\n<main>\n"
                + pages.values().stream().map(this::render).collect(Collectors.joining()) + "</main>\n</html>\n";
    }

    /** The whole manual. */
    public String html() {
        return html;
    }

    /** The files that it is made of, by their paths from the README's folder. */
    public List<String> pages() {
        return List.copyOf(pages.keySet());
    }

    /** The links and pictures that lead nowhere, each after its page's name. They are shown as plain text. */
    public List<String> broken() {
        return List.copyOf(broken);
    }

    private String addListed(Page front, Node row) {
        StringBuilder entries = new StringBuilder();
        for (Node node : Page.within(row).toList()) {
            if (node instanceof Link link && !isExternal(link.getDestination())
                    && isNew(front.resolve(link.getDestination()))) {
                entries.append(entry(add(front.resolve(link.getDestination()))));
            }
        }
        return entries.toString();
    }

    private boolean isNew(String name) {
        return !pages.containsKey(name) && Files.isRegularFile(folder.resolve(name));
    }

    private Page add(String name) {
        Page page = Page.of(name, new String(bytes(name), StandardCharsets.UTF_8));
        pages.put(name, page);
        return page;
    }

    private static String entry(Page page) {
        return "<a href=\"#" + Markup.escape(page.name()) + "\">" + Markup.escape(page.title()) + "</a>\n";
    }

    private String render(Page page) {
        for (Node node : Page.within(page.document()).toList()) {
            if (node instanceof Link link && !isExternal(link.getDestination())) {
                target(page, link.getDestination()).ifPresentOrElse(link::setDestination,
                        () -> drop(page, link, link.getDestination()));
            } else if (node instanceof Image image) {
                picture(page, image.getDestination()).ifPresentOrElse(image::setDestination,
                        () -> drop(page, image, image.getDestination()));
            }
        }
        HtmlRenderer renderer = HtmlRenderer.builder().extensions(Page.SYNTAX).escapeHtml(true)
                .attributeProviderFactory(_ -> (node, _, attributes) -> Optional.ofNullable(page.anchors().get(node))
                        .ifPresent(anchor -> Objects.requireNonNull(attributes).put("id", page.name() + "/" + anchor)))
                .build();
        return "<article id=\"" + Markup.escape(page.name()) + "\">\n" + renderer.render(page.document())
                + "</article>\n";
    }

    private static boolean isExternal(String link) {
        return link.matches("(?i)(https?|mailto):.*");
    }

    private Optional<String> target(Page from, String link) {
        String anchor = link.replaceFirst("^[^#]*#?", "");
        return Optional.ofNullable(pages.get(from.resolve(link)))
                .filter(page -> anchor.isEmpty() || page.anchors().containsValue(anchor))
                .map(page -> "#" + page.name() + (anchor.isEmpty() ? "" : "/" + anchor));
    }

    private Optional<String> picture(Page from, String link) {
        return Optional.of(link).filter(_ -> !isExternal(link) && link.endsWith(".png")).map(from::resolve)
                .filter(name -> Files.isRegularFile(folder.resolve(name)))
                .map(name -> "data:image/png;base64," + Base64.getEncoder().encodeToString(bytes(name)));
    }

    private void drop(Page page, Node link, String destination) {
        broken.add(page.name() + ": " + destination);
        while (link.getFirstChild() != null) {
            link.insertBefore(link.getFirstChild());
        }
        link.unlink();
    }

    private byte[] bytes(String name) {
        try {
            return Files.readAllBytes(folder.resolve(name));
        } catch (IOException e) {
            throw FileErrors.reading(folder.resolve(name), e);
        }
    }

    private static String style() {
        try (InputStream in = Manual.class.getResourceAsStream("manual.css")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
