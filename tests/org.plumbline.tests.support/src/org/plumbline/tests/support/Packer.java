package org.plumbline.tests.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;

/** The ways to pack a file, but for Unix compress, which no library here writes. */
public enum Packer {
    GZIP, BZIP2, XZ, ZIP;

    /** Replaces a file with its packed form. A zip is named as Windows names it, without the file's own ending. */
    public Path replace(Path file) throws IOException {
        String name = file.getFileName().toString();
        Path packed = file.resolveSibling(switch (this) {
            case GZIP -> name + ".gz";
            case BZIP2 -> name + ".bz2";
            case XZ -> name + ".XZ";
            case ZIP -> name.replaceFirst("\\.\\w+$", "") + ".zip";
        });
        if (Files.exists(packed)) {
            packed = file.resolveSibling(name.replaceFirst("\\.\\w+$", "") + " (2).zip");
        }
        Files.write(packed, pack(name, Files.readAllBytes(file)));
        Files.delete(file);
        return packed;
    }

    /** The packed bytes of a file of that name. */
    public byte[] pack(String name, byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = switch (this) {
            case GZIP -> new GZIPOutputStream(packed);
            case BZIP2 -> new BZip2CompressorOutputStream(packed, 1);
            case XZ -> new XZCompressorOutputStream(packed, 0);
            case ZIP -> new ZipOutputStream(packed);
        }) {
            if (out instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry(name));
            }
            out.write(content);
        }
        return packed.toByteArray();
    }
}
