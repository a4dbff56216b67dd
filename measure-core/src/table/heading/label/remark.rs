//! What the words after a header's name and unit do to it.

use crate::table::cell;
use crate::text::Parser;

/// The words that make a column another one than that of the readings. An average stands for them.
#[rustfmt::skip]
const STATISTICS: &[&str] = &[
    "min", "minimum", "max", "maximum", "low", "high", "lo", "hi", "peak", "pk", "range", "median",
    "percentile", "sum", "total", "count", "cnt", "num", "std", "stdev", "stddev", "sd", "sigma", "var",
    "variance", "deviation", "err", "error", "stderr", "sem", "unc", "uncertainty", "ci", "delta",
    "diff", "change", "anomaly", "flag", "flags", "qc", "qa", "quality", "status", "code", "limit",
    "gust", "target", "setpoint",
];

/// The words for a scale.
pub(super) const SCALES: [(&str, &str); 6] = [
    ("thousandths", "0.001"),
    ("hundredths", "0.01"),
    ("tenths", "0.1"),
    ("tens", "10"),
    ("hundreds", "100"),
    ("thousands", "1000"),
];

pub(super) fn is_statistic(word: &str) -> bool {
    STATISTICS.iter().any(|known| known.eq_ignore_ascii_case(word))
}

pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

/// Whether `remark` names a statistic that `name` does not.
pub(super) fn names_another_statistic(remark: &str, name: &str) -> bool {
    let is_in_name = |word: &str| words(name).any(|own| own.eq_ignore_ascii_case(word));
    words(remark).any(|word| is_statistic(word) && !is_in_name(word))
}

/// Whether `remark` goes on with the unit before it, as `x10`, `/s` and `per hour` do.
pub(super) fn changes_the_unit(remark: &str, parser: &Parser<'_>) -> bool {
    let remark = remark.trim_start_matches([' ', '_', ',', '(', '[']);
    let is_unit = |text: &str| {
        let word = text.split([' ', ')', ']']).find(|word| !word.is_empty());
        word.is_some_and(|word| parser.expecting(None).unit(word).is_ok())
    };
    let is_scale = |word: &str| SCALES.iter().any(|(scale, _)| scale.eq_ignore_ascii_case(word));
    remark.strip_prefix(['x', 'X', '×', '*', '·', '/', '^']).is_some_and(cell::starts_with_number)
        || remark.strip_prefix(['*', '·', '/']).or(remark.strip_prefix("per ")).is_some_and(is_unit)
        || remark.starts_with("10^")
        || words(remark).any(is_scale)
}
