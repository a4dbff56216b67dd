//! The words after a header's name and unit that make it another column, and those for a scale.

use crate::cell::is_among;

/// The words that make a column another one than that of the readings. An average stands for them.
#[rustfmt::skip]
const STATISTICS: &[&str] = &[
    "min", "minimum", "max", "maximum", "low", "high", "lo", "hi", "peak", "pk", "range", "median",
    "percentile", "sum", "total", "count", "cnt", "num", "std", "stdev", "stddev", "sd", "sigma", "var",
    "variance", "deviation", "err", "error", "stderr", "sem", "unc", "uncertainty", "ci", "delta",
    "diff", "change", "anomaly", "flag", "flags", "qc", "qa", "quality", "status", "code", "limit",
    "gust", "target", "setpoint", "difference", "rise", "drop", "tolerance",
];

/// The words for a scale.
pub(super) const SCALES: [(&str, &str); 8] = [
    ("thousandths", "0.001"),
    ("hundredths", "0.01"),
    ("tenths", "0.1"),
    ("tens", "10"),
    ("hundreds", "100"),
    ("thousands", "1000"),
    ("millions", "1e6"),
    ("billions", "1e9"),
];

pub(super) fn is_statistic(word: &str) -> bool {
    is_among(word, STATISTICS)
}

pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

/// Whether `remark` names a statistic that `name` does not.
pub(super) fn names_another_statistic(remark: &str, name: &str) -> bool {
    let is_in_name = |word: &str| words(name).any(|own| own.eq_ignore_ascii_case(word));
    words(remark).any(|word| is_statistic(word) && !is_in_name(word))
}
