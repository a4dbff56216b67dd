//! Bits and bytes.

super::row::units! {
    @after chemistry;
    Information {
        BITS Digital ["bit", "bit", "bits", "b"] = BASE;
        KILOBITS Prefixed ["kbit"] = Kilo * BITS;
        MEGABITS Prefixed ["Mbit"] = Mega * BITS;
        GIGABITS Prefixed ["Gbit"] = Giga * BITS;
        TERABITS Prefixed ["Tbit"] = Tera * BITS;
        BYTES Digital ["B", "byte", "bytes", "octet", "octets"] = 8 * BITS;
        KILOBYTES Prefixed ["kB"] = Kilo * BYTES;
        MEGABYTES Prefixed ["MB"] = Mega * BYTES;
        GIGABYTES Prefixed ["GB"] = Giga * BYTES;
        TERABYTES Prefixed ["TB"] = Tera * BYTES;
        KIBIBYTES Prefixed ["KiB"] = Kibi * BYTES;
        MEBIBYTES Prefixed ["MiB"] = Mebi * BYTES;
        GIBIBYTES Prefixed ["GiB"] = Gibi * BYTES;
        TEBIBYTES Prefixed ["TiB"] = Tebi * BYTES;
    }
    DataRate {
        BITS_PER_SECOND Compound ["bps", "bit/s"] = BITS / SECONDS;
        KILOBITS_PER_SECOND Compound ["kbps", "Kbps", "kbit/s"] = KILOBITS / SECONDS;
        MEGABITS_PER_SECOND Compound ["Mbps", "mbps", "Mbit/s"] = MEGABITS / SECONDS;
        GIGABITS_PER_SECOND Compound ["Gbps", "gbps", "Gbit/s"] = GIGABITS / SECONDS;
        TERABITS_PER_SECOND Compound ["Tbps", "Tbit/s"] = TERABITS / SECONDS;
        BYTES_PER_SECOND Compound ["Bps", "B/s"] = BYTES / SECONDS;
        KILOBYTES_PER_SECOND Compound ["kBps", "kB/s"] = KILOBYTES / SECONDS;
        MEGABYTES_PER_SECOND Compound ["MBps", "MB/s"] = MEGABYTES / SECONDS;
        GIGABYTES_PER_SECOND Compound ["GBps", "GB/s"] = GIGABYTES / SECONDS;
    }
}
