package org.plumbline.io.rinex;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.plumbline.core.gnss.Site;
import org.plumbline.core.gnss.Site.Length;
import org.plumbline.core.gnss.Site.Text;

/** The header records that describe a {@link Site}: texts in fields of some widths, or three lengths in F14.4. */
record SiteRecord(String label, List<Text> texts, List<Integer> widths, List<Length> lengths) {
    static final String MAST = "ANTENNA: DELTA H/E/N";
    static final String ON_VEHICLE = "ANTENNA: DELTA X/Y/Z";
    static final List<SiteRecord> ALL = List.of(ofTexts("MARKER NAME", List.of(Text.MARKER), 60),
            ofTexts("MARKER NUMBER", List.of(Text.MARKER_NUMBER), 20),
            ofTexts("MARKER TYPE", List.of(Text.MARKER_TYPE), 20),
            ofTexts("OBSERVER / AGENCY", List.of(Text.OBSERVER, Text.AGENCY), 20, 40),
            ofTexts("REC # / TYPE / VERS", List.of(Text.RECEIVER_NUMBER, Text.RECEIVER, Text.RECEIVER_VERSION),
                    20, 20, 20),
            ofTexts("ANT # / TYPE", List.of(Text.ANTENNA_NUMBER, Text.ANTENNA), 20, 20),
            new SiteRecord("APPROX POSITION XYZ", List.of(), List.of(), List.of(Length.X, Length.Y, Length.Z)),
            new SiteRecord(MAST, List.of(), List.of(), List.of(Length.UP, Length.EAST, Length.NORTH)),
            new SiteRecord(ON_VEHICLE, List.of(), List.of(), List.of(Length.BODY_X, Length.BODY_Y, Length.BODY_Z)));

    private static SiteRecord ofTexts(String label, List<Text> texts, Integer... widths) {
        return new SiteRecord(label, texts, List.of(widths), List.of());
    }

    /** The site with what a line of this label says. */
    Site read(HeaderLine line, Site before) {
        Site site = before;
        for (int i = 0, from = 0; i < texts.size(); from += widths.get(i++)) {
            site = site.with(texts.get(i), line.field(label, from, from + widths.get(i)));
        }
        double[] metres = line.numbers(label, 0, lengths.size(), 14);
        for (int i = 0; i < metres.length; i++) {
            site = site.with(lengths.get(i), metres[i]);
        }
        return site;
    }

    /** Whether a header must have it: RINEX lets a few be left out, if they say nothing. */
    boolean isNeeded(Site site) {
        return !List.of("MARKER NUMBER", "MARKER TYPE", ON_VEHICLE).contains(label) || differs(site, Site.UNKNOWN);
    }

    boolean differs(Site one, Site other) {
        return texts.stream().anyMatch(text -> !one.get(text).equals(other.get(text)))
                || lengths.stream().anyMatch(length -> Double.compare(one.get(length), other.get(length)) != 0);
    }

    /** The columns before the label. Whatever does not fit them as it is goes into the set. */
    String write(Site site, Set<String> altered) {
        StringBuilder content = new StringBuilder();
        for (int i = 0; i < texts.size(); i++) {
            String text = site.get(texts.get(i));
            String plain = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "")
                    .replaceAll("\\p{Cc}", " ").replaceAll("[^ -~]", "?");
            String field = (plain + " ".repeat(widths.get(i))).substring(0, widths.get(i));
            if (!field.strip().equals(text)) {
                altered.add(label);
            }
            content.append(field);
        }
        for (Length length : lengths) {
            boolean fits = Math.abs(site.get(length)) < 99_999_999;
            if (!fits) {
                altered.add(label);
            }
            content.append(String.format(Locale.ROOT, "%14.4f", fits ? site.get(length) : 0));
        }
        return content.toString();
    }
}
