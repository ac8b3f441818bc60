package org.plumbline.io.grid;

import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.HugeFractalHeapObjectUnfilteredRecord;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;

/**
 * The fractal heap in which HDF5 keeps attributes once there are more than eight, by section III.G of the HDF5 File
 * Format Specification. jhdf 0.13.0 loses its place in one where a long attribute has skipped some small blocks, and
 * refuses one with two attributes of over 4 KiB.
 */
final class Hdf5Heap {
    private static final int SIGNATURE = 0x50485246;
    private static final int MANAGED = 0;
    private static final int HUGE = 1;

    private final HdfBackingStorage file;
    private final long hugeIndex;
    /** The blocks form a table of this width, whose first two rows have the first size, which then doubles. */
    private final long width;
    private final long firstSize;
    /** Larger blocks hold tables of their own. */
    private final long largestSize;
    private final int offsetBytes;
    private final long root;
    private final boolean rootIsTable;

    Hdf5Heap(HdfBackingStorage file, long address) {
        this.file = file;
        int pointer = file.getSizeOfOffsets();
        int length = file.getSizeOfLengths();
        ByteBuffer header = file.readBufferFromAddress(address, 22 + 12 * length + 3 * pointer);
        if (take(header, 4) != SIGNATURE) {
            throw new IllegalArgumentException("No heap is at " + address);
        }
        // The version, the lengths of ids and filters, the flags, the size of a managed object and the next huge id.
        header.position(14 + length);
        hugeIndex = take(header, pointer);
        // The free space, its index, and eight counts.
        header.position(header.position() + pointer + 9 * length);
        width = take(header, 2);
        firstSize = take(header, length);
        largestSize = take(header, length);
        offsetBytes = (int) Math.ceilDiv(take(header, 2), Byte.SIZE);
        // The rows that the root starts with.
        take(header, 2);
        root = take(header, pointer);
        rootIsTable = take(header, 2) > 0;
    }

    /** The object that an id points to. */
    ByteBuffer object(ByteBuffer id) {
        int type = id.get() >> 4 & 3;
        if (type == MANAGED) {
            long offset = take(id, offsetBytes);
            return file.readBufferFromAddress(rootIsTable ? addressIn(root, offset) : root + offset,
                    (int) take(id, id.remaining()));
        }
        long number = take(id, id.remaining());
        HugeFractalHeapObjectUnfilteredRecord huge = new BTreeV2<HugeFractalHeapObjectUnfilteredRecord>(file, hugeIndex)
                .getRecords().stream().filter(found -> type == HUGE && found.getId() == number).findFirst()
                .orElseThrow();
        return file.readBufferFromAddress(huge.getAddress(), Math.toIntExact(huge.getLength()));
    }

    private long addressIn(long table, long offset) {
        int row = Long.SIZE - Long.numberOfLeadingZeros(offset / (width * firstSize));
        long size = firstSize << Math.max(0, row - 1);
        long inRow = row == 0 ? offset : offset - width * size;
        int pointer = file.getSizeOfOffsets();
        // The entries follow a signature, a version, the heap's address and the table's offset.
        long entry = table + 5 + pointer + offsetBytes + (row * width + inRow / size) * pointer;
        long block = take(file.readBufferFromAddress(entry, pointer), pointer);
        return size <= largestSize ? block + inRow % size : addressIn(block, inRow % size);
    }

    /** The next number, which is little-endian. */
    private static long take(ByteBuffer bytes, int count) {
        long number = 0;
        for (int i = 0; i < count; i++) {
            number |= Byte.toUnsignedLong(bytes.get()) << Byte.SIZE * i;
        }
        return number;
    }
}
