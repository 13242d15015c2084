package org.coppice.job;

import org.coppice.limits.BadInput;
import org.coppice.solve.Weighing;
import org.coppice.store.Header;
import org.coppice.store.StoredFile;

/** The total over the slices of one share. A finished slice in a checkpoint is a part that has just that slice. */
public record Part(Identity identity, Share share, Weighing.Total total) {
    private static final String KIND = "part";

    /** The text of its file. */
    public byte[] bytes() {
        return StoredFile.bytes(header());
    }

    /** Throws {@link BadInput} unless the bytes are an intact part. */
    public static Part parse(byte[] bytes) {
        return of(StoredFile.parse(bytes)
                .orElseThrow(() -> new BadInput("not a finished part: the checksum is missing or wrong")));
    }

    Header header() {
        return identity.header(KIND).with("part", share.toString()).with("value", Totals.text(total));
    }

    static Part of(Header header) {
        if (!header.kind().equals(KIND)) {
            throw new BadInput("not a part, but a stored file of another kind");
        }
        try {
            return new Part(Identity.of(header), Share.parse(header.get("part")), Totals.parse(header.get("value")));
        } catch (IllegalArgumentException e) {
            throw new BadInput("the field 'part' is malformed");
        }
    }
}
