//! The lists of words that the guesses about headers and totals depend on.
//!
//! No such list can be complete. That is why a layout reports every remark (the text in a header
//! besides the name and the unit), and why a strict reader refuses remarks.

use crate::word_set::WordSet;

/// Words that mark a column as something other than the measured value: `Temp max` is not the field
/// `temp`.
#[rustfmt::skip]
pub(super) static STATISTICS: WordSet = WordSet::new(&[
    "min", "minimum", "max", "maximum", "low", "high", "lo", "hi", "peak", "pk", "range", "median",
    "percentile", "sum", "total", "count", "cnt", "num", "std", "stdev", "stddev", "sd", "sigma", "var",
    "variance", "deviation", "err", "error", "stderr", "sem", "unc", "uncertainty", "ci", "delta",
    "diff", "change", "anomaly", "flag", "flags", "qc", "qa", "quality", "status", "code", "limit",
    "gust", "target", "setpoint", "difference", "rise", "drop", "tolerance",
]);

/// Words that a data logger adds to the name of the measured value itself: `Temp_Avg` is the field
/// `temp`.
pub(super) static LOGGER_WORDS: WordSet = WordSet::new(&["avg", "average", "mean", "tot", "smp"]);

/// Unit symbols that are more often ordinary words at the start of a name, as in `min_time`.
pub(super) static NOT_LEADING_UNITS: WordSet =
    WordSet::new(&["in", "us", "min", "sec", "atm", "cal", "st", "pt"]);

/// Words that mark the header of a column of units.
#[rustfmt::skip]
pub(super) static UNIT_HEADERS: WordSet = WordSet::new(&[
    "unit", "units", "uom", "einheit", "unité", "unidad", "unidade", "unità", "eenheid", "enhet",
    "jednostka", "jednotka", "единица", "単位", "单位",
]);

/// Words that may scale the numbers or make them a rate, anywhere in a remark. Their plurals in `s`
/// count too.
#[rustfmt::skip]
pub(super) static SCALES_AND_RATES: WordSet = WordSet::new(&[
    "per", "thousandth", "hundredth", "tenth", "ten", "hundred", "thousand", "million", "billion",
    "trillion", "quadrillion", "milliard", "lakh", "crore", "mio", "mrd", "tsd", "mln", "mld", "bln",
    "hundert", "tausend", "millionen", "milliarden", "millier", "millones", "milhões", "milioni",
    "migliaia", "duizend", "miljoen", "miljard", "tys", "тыс", "млн", "млрд",
]);

/// Words that may scale the numbers only if they are the whole remark. Among other words they mean
/// something else, as in `old mill`.
#[rustfmt::skip]
pub(super) static LONE_SCALES: WordSet = WordSet::new(&[
    "k", "m", "mn", "bn", "tn", "trn", "mil", "mill", "bil", "bill", "thou", "thous", "ths", "mille",
    "miles", "lac", "lacs", "cr", "kilo", "mega", "giga", "百", "千", "万", "萬", "百万", "億", "亿", "兆",
]);

/// The first word of a remark such as `above ambient`.
pub(super) static RELATIONS: WordSet = WordSet::new(&["above", "over", "below"]);
/// The second word of a remark such as `above ambient`.
pub(super) static AMBIENT: WordSet = WordSet::new(&["ambient", "atm", "atmosphere", "atmospheric"]);

/// Words that mark a pressure as measured downward from atmospheric pressure.
pub(super) static VACUUM: WordSet = WordSet::new(&["vacuum", "vac"]);
/// Words that mark a pressure as absolute.
pub(super) static ABSOLUTE: WordSet = WordSet::new(&["absolut", "absolute", "abs", "a"]);
/// Words that mark a pressure as measured upward from atmospheric pressure.
pub(super) static GAUGE: WordSet =
    WordSet::new(&["rel", "relative", "relativ", "ü", "gauge", "gage", "g"]);

/// Words that give a sound level a reference (`re 1 µPa`) or a frequency weighting (`A`).
pub(super) static WEIGHTINGS: WordSet =
    WordSet::new(&["re", "a", "c", "dba", "dbc", "laeq", "weighted", "weighting", "wt"]);

/// Remarks that make a latitude or a longitude negative.
pub(super) static SOUTH_OR_WEST: WordSet = WordSet::new(&["s", "w", "south", "west"]);

/// Words for a total, in the languages of the encodings that the reader detects.
#[rustfmt::skip]
pub(super) static TOTALS: WordSet = WordSet::new(&[
    "total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "gesamtsumme", "insgesamt",
    "gesamtergebnis", "zusammen", "zwischensumme", "somme", "totaux", "total général", "sous-total",
    "suma", "totales", "total general", "soma", "totais", "total geral", "totale", "totali", "somma",
    "totaal", "som", "summa", "totalt", "i alt", "yhteensä", "kokku", "samtals", "razem", "ogółem",
    "łącznie", "celkem", "součet", "spolu", "celkom", "súčet", "összesen", "összeg", "ukupno", "skupaj",
    "итого", "итог", "всего", "сумма", "общий итог", "разом", "всього", "усього", "сума", "общо",
    "укупно", "вкупно", "合計", "総計", "小計", "計", "合计", "总计", "小计", "共计", "总和", "總計",
]);

/// Words for other rows that summarize the data. Some are also names, such as `Max`, so they count
/// only in a row's first non-empty cell.
#[rustfmt::skip]
pub(super) static SUMMARIES: WordSet = WordSet::new(&[
    "summary", "average", "avg", "mean", "median", "min", "minimum", "max", "maximum", "std dev", "stdev",
    "mittelwert", "durchschnitt", "moyenne", "promedio", "średnia", "průměr", "среднее", "平均",
]);
