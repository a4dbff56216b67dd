//! Every list of words that a guess rests on. None can be complete, which is why a layout shows
//! each remark and a strict reader refuses it.

use crate::word_set::WordSet;

/// These make a column another one than that of the readings.
#[rustfmt::skip]
pub(super) static STATISTICS: WordSet = WordSet::new(&[
    "min", "minimum", "max", "maximum", "low", "high", "lo", "hi", "peak", "pk", "range", "median",
    "percentile", "sum", "total", "count", "cnt", "num", "std", "stdev", "stddev", "sd", "sigma", "var",
    "variance", "deviation", "err", "error", "stderr", "sem", "unc", "uncertainty", "ci", "delta",
    "diff", "change", "anomaly", "flag", "flags", "qc", "qa", "quality", "status", "code", "limit",
    "gust", "target", "setpoint", "difference", "rise", "drop", "tolerance",
]);

/// What a logger adds to the name of the readings themselves.
pub(super) static READINGS: WordSet = WordSet::new(&["avg", "average", "mean", "tot", "smp"]);

/// Units that are more often words when they start a name.
pub(super) static NOT_LEADS: WordSet =
    WordSet::new(&["in", "us", "min", "sec", "atm", "cal", "st", "pt"]);

/// Headers of a column of units.
#[rustfmt::skip]
pub(super) static UNIT_HEADERS: WordSet = WordSet::new(&[
    "unit", "units", "uom", "einheit", "unité", "unidad", "unidade", "unità", "eenheid", "enhet",
    "jednostka", "jednotka", "единица", "単位", "单位",
]);

/// These scale the numbers, wherever in a remark they stand. The plural of each counts too.
#[rustfmt::skip]
pub(super) static FACTORS: WordSet = WordSet::new(&[
    "per", "thousandth", "hundredth", "tenth", "ten", "hundred", "thousand", "million", "billion",
    "trillion", "quadrillion", "milliard", "lakh", "crore", "mio", "mrd", "tsd", "mln", "mld", "bln",
    "hundert", "tausend", "millionen", "milliarden", "millier", "millones", "milhões", "milioni",
    "migliaia", "duizend", "miljoen", "miljard", "tys", "тыс", "млн", "млрд",
]);

/// These scale the numbers if they are a whole remark. Among other words they mean something else.
#[rustfmt::skip]
pub(super) static LONE_FACTORS: WordSet = WordSet::new(&[
    "k", "m", "mn", "bn", "tn", "trn", "mil", "mill", "bil", "bill", "thou", "thous", "ths", "mille",
    "miles", "lac", "lacs", "cr", "kilo", "mega", "giga", "百", "千", "万", "萬", "百万", "億", "亿", "兆",
]);

/// The first word of a remark such as `above ambient`, and the second.
pub(super) static RELATIONS: WordSet = WordSet::new(&["above", "over", "below"]);
pub(super) static AIR: WordSet = WordSet::new(&["ambient", "atm", "atmosphere", "atmospheric"]);

/// These say where a pressure counts from.
pub(super) static VACUUM: WordSet = WordSet::new(&["vacuum", "vac"]);
pub(super) static ABSOLUTE: WordSet = WordSet::new(&["absolut", "absolute", "abs", "a"]);
pub(super) static GAUGE: WordSet =
    WordSet::new(&["rel", "relative", "relativ", "ü", "gauge", "gage", "g"]);

/// These give a sound level a reference or a weighting.
pub(super) static WEIGHTINGS: WordSet =
    WordSet::new(&["re", "a", "c", "dba", "dbc", "laeq", "weighted", "weighting", "wt"]);

/// These make a latitude or a longitude negative.
pub(super) static SOUTH_OR_WEST: WordSet = WordSet::new(&["s", "w", "south", "west"]);

/// Words for a total, in the languages of the code pages that are recognized.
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

/// Words for another row that sums up the data. Some are names too, so they count only at the
/// start of a row.
#[rustfmt::skip]
pub(super) static SUMMARIES: WordSet = WordSet::new(&[
    "summary", "average", "avg", "mean", "median", "min", "minimum", "max", "maximum", "std dev", "stdev",
    "mittelwert", "durchschnitt", "moyenne", "promedio", "średnia", "průměr", "среднее", "平均",
]);
