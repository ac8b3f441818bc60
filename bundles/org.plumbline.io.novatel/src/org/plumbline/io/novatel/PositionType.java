package org.plumbline.io.novatel;

import java.util.HashMap;
import java.util.Map;
import org.plumbline.core.gnss.Solution;

/** How a position was found, under NovAtel's names and codes. */
enum PositionType {
    NONE(0), FIXEDPOS(1), FIXEDHEIGHT(2), PROPAGATED(19), OUT_OF_BOUNDS(72),
    SINGLE(16, Solution.SINGLE), PSRDIFF(17, Solution.DGPS), WAAS(18, Solution.DGPS), SBAS(18, Solution.DGPS),
    OMNISTAR(20, Solution.DGPS), CDGPS(66, Solution.DGPS),
    L1_FLOAT(32, Solution.FLOAT), IONOFREE_FLOAT(33, Solution.FLOAT), NARROW_FLOAT(34, Solution.FLOAT),
    L1_INT(48, Solution.FIXED), WIDE_INT(49, Solution.FIXED), NARROW_INT(50, Solution.FIXED),
    OMNISTAR_HP(64, Solution.PPP), OMNISTAR_XP(65, Solution.PPP), PPP_CONVERGING(68, Solution.PPP),
    PPP(69, Solution.PPP), PPP_BASIC_CONVERGING(77, Solution.PPP), PPP_BASIC(78, Solution.PPP),
    /** Fixed by RTK, with the filter started from the INS. */
    RTK_DIRECT_INS(51, Solution.FIXED),
    /** The same code is INS with no GNSS on OEMV, and INS_SBAS later. */
    INS(52, Solution.UNKNOWN), INS_SBAS(52, Solution.UNKNOWN),
    INS_PSRSP(53, Solution.SINGLE), INS_PSRDIFF(54, Solution.DGPS), INS_RTKFLOAT(55, Solution.FLOAT),
    INS_RTKFIXED(56, Solution.FIXED), INS_OMNISTAR(57, Solution.DGPS), INS_OMNISTAR_HP(58, Solution.PPP),
    INS_OMNISTAR_XP(59, Solution.PPP), INS_PPP_CONVERGING(73, Solution.PPP), INS_PPP(74, Solution.PPP),
    INS_PPP_BASIC_CONVERGING(79, Solution.PPP), INS_PPP_BASIC(80, Solution.PPP),
    /** Any that is not listed. The solution status still says whether it was computed. */
    OTHER(-1, Solution.UNKNOWN);

    private static final Map<Integer, PositionType> BY_CODE = new HashMap<>();
    private static final Map<String, PositionType> BY_NAME = new HashMap<>();

    static {
        for (PositionType type : values()) {
            BY_CODE.putIfAbsent(type.code, type);
            BY_NAME.put(type.name(), type);
        }
    }

    final int code;
    final Solution solution;
    /** Whether all three coordinates were measured at this epoch, and passed the receiver's own limits. */
    final boolean measured;

    PositionType(int code) {
        this.code = code;
        this.solution = Solution.UNKNOWN;
        this.measured = false;
    }

    PositionType(int code, Solution solution) {
        this.code = code;
        this.solution = solution;
        this.measured = true;
    }

    static PositionType of(int code) {
        return BY_CODE.getOrDefault(code, OTHER);
    }

    static PositionType of(String name) {
        return BY_NAME.getOrDefault(name, OTHER);
    }

    boolean isCoupled() {
        return name().startsWith("INS");
    }
}
