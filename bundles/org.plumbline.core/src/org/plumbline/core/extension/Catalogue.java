package org.plumbline.core.extension;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.text.Spelling;

/**
 * The working extensions of one point, in order of id.
 *
 * @param <T> the point's type
 */
public final class Catalogue<T extends Extension> {
    /** One extension, with the symbolic name of the bundle that brought it. */
    public record Entry<T extends Extension>(T extension, String bundle) {
    }

    private final String noun;
    private final Map<String, Entry<T>> entries = new TreeMap<>();

    /**
     * A catalogue of the entries. Of two with one id the first stays, and the other is reported.
     *
     * @param noun what one of them is called in a message, such as "step"
     */
    public Catalogue(String noun, List<Entry<T>> offered, Problems problems) {
        this.noun = noun;
        for (Entry<T> entry : offered) {
            String id = entry.extension().declaration().id();
            if (entries.containsKey(id)) {
                problems.warn(new Place(entry.bundle(), 0), "Its " + noun + " '" + id + "' is left out, because "
                        + bundleOf(id) + " has one of that id. Give it another id.");
            } else {
                entries.put(id, entry);
            }
        }
    }

    /** Every extension. */
    public List<T> all() {
        return entries.values().stream().map(Entry::extension).toList();
    }

    /** Every id. */
    public List<String> ids() {
        return List.copyOf(entries.keySet());
    }

    /**
     * The extension that a user has named.
     *
     * @param place where they named it
     * @throws BadInputException if there is none of that id
     */
    public T get(String id, Place place) {
        if (!entries.containsKey(id)) {
            throw new BadInputException(place, "There is no " + noun + " '" + id + "'.", Spelling.offer(id, ids()));
        }
        return Objects.requireNonNull(entries.get(id)).extension();
    }

    /** The symbolic name of the bundle that brought the extension of that id. */
    public String bundleOf(String id) {
        return Objects.requireNonNull(entries.get(id), id).bundle();
    }
}
