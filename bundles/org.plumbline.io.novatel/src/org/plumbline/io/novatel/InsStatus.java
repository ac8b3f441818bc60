package org.plumbline.io.novatel;

import java.util.Map;

/** The states of SPAN's inertial filter. */
final class InsStatus {
    static final int HIGH_VARIANCE = 2;
    static final int FREE = 6;

    private static final int GOOD = 3;
    private static final int ALIGNED = 7;
    /** With the older names of 2 and 6. */
    private static final Map<String, Integer> NAVIGATING = Map.of("INS_HIGH_VARIANCE", HIGH_VARIANCE,
            "INS_SOLUTION_NOT_GOOD", HIGH_VARIANCE, "INS_SOLUTION_GOOD", GOOD, "INS_SOLUTION_FREE", FREE,
            "INS_BAD_GPS_AGREEMENT", FREE, "INS_ALIGNMENT_COMPLETE", ALIGNED);

    private InsStatus() {
    }

    /** 0, which is inactive, for every state before alignment is complete. */
    static int codeOf(String word) {
        return NAVIGATING.getOrDefault(word, 0);
    }

    /** Before alignment the logs hold zeros, or the antenna's position of an earlier moment. */
    static boolean navigates(int code) {
        return code == GOOD || code == ALIGNED || code == HIGH_VARIANCE || code == FREE;
    }
}
