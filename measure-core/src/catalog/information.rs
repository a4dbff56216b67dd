//! Units of information and data rate.

super::row::units! {
    @after chemistry;
    Information {
        BITS Digital everyday(Kilo Mega Giga Tera Peta) ["bit", "bit", "bits", "b"] = BASE;
        KILOBITS Prefixed ["kbit", "kb"] = Kilo * BITS;
        MEGABITS Prefixed ["Mbit", "Mb"] = Mega * BITS;
        GIGABITS Prefixed ["Gbit", "Gb"] = Giga * BITS;
        TERABITS Prefixed ["Tbit", "Tb"] = Tera * BITS;
        BYTES Digital everyday(Kilo Mega Giga Tera Peta Kibi Mebi Gibi Tebi Pebi) ["B", "byte", "bytes", "octet", "octets"; "By", "o"] = 8 * BITS;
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
        BITS_PER_SECOND Compound everyday(Kibi Mebi Gibi) ["bps", "bit/s"] = BITS / SECONDS;
        KILOBITS_PER_SECOND Compound everyday ["kbps", "Kbps", "kbit/s"] = KILOBITS / SECONDS;
        MEGABITS_PER_SECOND Compound everyday ["Mbps", "mbps", "Mbit/s"] = MEGABITS / SECONDS;
        GIGABITS_PER_SECOND Compound everyday ["Gbps", "gbps", "Gbit/s"] = GIGABITS / SECONDS;
        TERABITS_PER_SECOND Compound everyday ["Tbps", "tbps", "Tbit/s"] = TERABITS / SECONDS;
        BYTES_PER_SECOND Compound everyday(Kibi Mebi Gibi) ["Bps", "B/s"] = BYTES / SECONDS;
        KILOBYTES_PER_SECOND Compound everyday ["kBps", "kB/s"] = KILOBYTES / SECONDS;
        MEGABYTES_PER_SECOND Compound everyday ["MBps", "MB/s"] = MEGABYTES / SECONDS;
        GIGABYTES_PER_SECOND Compound everyday ["GBps", "GB/s"] = GIGABYTES / SECONDS;
        TERABYTES_PER_SECOND Compound everyday ["TBps", "TB/s"] = TERABYTES / SECONDS;
    }
}
