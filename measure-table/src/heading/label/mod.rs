//! One cell of a header: which field it names, and which unit. Its `cuts` give a name, a `unit` and
//! a `remark`. Its `asides` may cast doubt on that unit.

mod asides;
mod cuts;
mod remark;
mod unit;

pub(super) use cuts::brackets;

use measure_core::__private::table::{ColumnUnit, MAX_TEXT, Quoted, TableField, read_any_unit};
use measure_core::{Error, ErrorKind};

use super::names::{Fields, key};
use crate::cell;
use crate::error;
use cuts::{Brackets, leads, splits, suffixes};

pub(super) use unit::UnitReader;

/// How well a header names a field. A later one beats an earlier.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    /// The name, and brackets that hold no unit of the field's.
    WithBrackets,
    /// As in `Power (dBm)`, for a field in watts.
    Across,
    /// As in `Temp (°F) #2`, or for text `Date, GMT+1`.
    WithRemark,
    WithLead,
    /// As in `Temp, °F (S/N 2048)`.
    WithSuffixAndRemark,
    WithSuffix,
    Name,
}

pub(super) struct Label {
    pub field: usize,
    pub fit: Fit,
    /// `None` if the header says nothing of a unit.
    pub unit: Option<Result<ColumnUnit, Error>>,
}

impl Label {
    /// Whether a unit row may give the unit, though the brackets of `header` have none. It may not
    /// where they name a statistic, as in `Depth (max)`, unless the caller chose the column.
    pub fn has_only_a_remark(&self, header: &str, fields: &Fields) -> bool {
        let name = fields.infos[self.field].name();
        let is_another = |pair: Brackets<'_>| remark::names_another_statistic(pair.inside, name);
        self.fit == Fit::WithBrackets
            && (fields.chosen[self.field].is_some() || !brackets(header).take(1).any(is_another))
    }
}

impl Fields {
    /// `None` if the field has no unit.
    pub(super) fn units(&self, field: usize) -> Option<UnitReader<'_>> {
        UnitReader::new(&self.infos[field], &self.parser)
    }

    /// The best of the fields that `header` could name.
    pub(super) fn label(&self, header: &str) -> Option<Label> {
        if header.len() > MAX_TEXT || !self.has_numbered_name && cell::starts_with_number(header) {
            return None;
        }
        let pairs: Vec<_> = brackets(header).collect();
        let before_remark = pairs
            .first()
            .filter(|last| last.after.trim().is_empty() && !remark::is_statistic(last.inside));
        let with_suffix_and_remark = before_remark.and_then(|last| {
            let label = self.with_suffix(last.before.trim_end(), Fit::WithSuffixAndRemark);
            label.filter(|_| read_any_unit(last.inside, &self.parser).is_err())
        });
        // The last of equals wins: the first brackets, and those over a key that ran into them.
        [self.with_lead(header), self.before_comma(header), with_suffix_and_remark]
            .into_iter()
            .chain([self.with_suffix(header, Fit::WithSuffix), self.whole(header, &pairs)])
            .chain((0..pairs.len()).map(|index| self.with_brackets(&pairs, index)))
            .flatten()
            .max_by_key(|label| label.fit)
            .map(|label| match &label.unit {
                Some(Ok(column)) if self.infos[label.field].crosses(&column.unit) => {
                    Label { fit: Fit::Across, ..label }
                }
                _ => label,
            })
    }

    /// What `header` says of the unit of a field that the caller has put under it.
    pub(super) fn label_for(&self, field: usize, header: &str) -> Label {
        if let Some(label) = self.label(header).filter(|label| label.field == field) {
            return label;
        }
        let Some(units) = self.units(field).filter(|_| header.len() <= MAX_TEXT) else {
            return Label { field, fit: Fit::Name, unit: None };
        };
        let pairs: Vec<_> = brackets(header).collect();
        let in_brackets = pairs.iter().rev().find_map(|pair| {
            let unit = units.apart(pair.inside).ok()?;
            Some(refuse_a_second_unit(unit, pair.after, units))
        });
        let last = pairs.first();
        let in_suffix = || {
            let name =
                last.filter(|last| last.after.trim().is_empty()).map_or(header, |last| last.before);
            suffixes(name.trim_end()).find_map(|(_, suffix)| {
                Some(units.suffix(suffix)?.and_then(|unit| match suffix.as_bytes() {
                    // `Probe C` may follow `Probe B`.
                    [letter] if letter.is_ascii_alphabetic() => Err(error!(
                        Ambiguous,
                        "`{suffix}` may be the unit `{unit}`, or part of the name"
                    )),
                    _ => Ok(unit.into()),
                }))
            })
        };
        match in_brackets.or_else(in_suffix) {
            Some(unit) => Label { field, fit: Fit::Name, unit: Some(unit) },
            None => Label {
                field,
                fit: Fit::WithBrackets,
                unit: last.map(|last| Err(units.refusal(last.inside))),
            },
        }
    }

    /// All of `header` is a name. A sign such as `%` is no part of its key, and so is its unit.
    fn whole(&self, header: &str, pairs: &[Brackets<'_>]) -> Option<Label> {
        let field = self.named(header)?;
        let unit = self.units(field).and_then(|units| {
            // A name such as `width_mm` gives its unit only if the field agrees: `wait_min` may be
            // a minimum.
            let in_name = |(_, suffix)| {
                let is_sure = self.has_chosen_header(field) || key(suffix).next().is_none();
                let unit = units.suffix(suffix)?.ok()?;
                Some((is_sure || Some(unit) == self.infos[field].unit()).then_some(unit.into()))
            };
            let sign = || Some(units.lead(header.get(..1).filter(|sign| *sign == "%")?)?.into());
            let in_brackets = pairs.iter().rev().find_map(|pair| units.apart(pair.inside).ok());
            let stated = in_brackets.or_else(|| self.legacy_unit(field, header));
            stated.or_else(|| suffixes(header).find_map(in_name)?).or_else(sign)
        });
        Some(Label { field, fit: Fit::Name, unit: unit.map(Ok) })
    }

    /// `Temp (°F)`, `Wind (km/h) max` or `Temp (°F) #2`, by the pair at `index`.
    fn with_brackets(&self, pairs: &[Brackets<'_>], index: usize) -> Option<Label> {
        let Brackets { before, inside, after } = pairs[index];
        // The longest name that the first words after the brackets complete.
        let cuts = splits(after).take(self.longest).chain([(after, "")]).collect::<Vec<_>>();
        let name = |&(words, _): &(&str, &str)| {
            let words = words.trim_end_matches(|c: char| !c.is_alphanumeric());
            Some((self.named(&format!("{before}{words}"))?, &after[words.len()..]))
        };
        let (field, remark) = cuts.iter().rev().chain([&("", after)]).find_map(name)?;
        let has_remark = key(remark).next().is_some();
        let Some(units) = self.units(field) else {
            let label = Label { field, fit: Fit::WithBrackets, unit: None };
            return (index == 0 && !has_remark).then_some(label);
        };
        // In `level (%) (1)`, the first brackets are the unit, though they leave no trace in a key.
        let is_a_sign = |pair: &Brackets<'_>| {
            key(pair.inside).next().is_none() && units.apart(pair.inside).is_ok()
        };
        if pairs[index + 1..].iter().any(is_a_sign) {
            return None;
        }
        let own_words = format!("{before} {}", self.infos[field].name());
        let (fit, unit) = match units.apart(inside) {
            Ok(unit) if !has_remark => (Fit::Name, Ok(unit)),
            Err(_) if !has_remark && index == 0 => (Fit::WithBrackets, Err(units.refusal(inside))),
            _ if remark::names_another_statistic(remark, &own_words) => return None,
            Ok(unit) => (Fit::WithRemark, refuse_a_second_unit(unit, remark, units)),
            Err(ErrorKind::Ambiguous) => (Fit::WithBrackets, Err(units.refusal(inside))),
            Err(_) => return None,
        };
        Some(Label { field, fit, unit: Some(unit) })
    }

    /// `temp_f`. The longest name wins.
    fn with_suffix(&self, header: &str, fit: Fit) -> Option<Label> {
        let labels = suffixes(header).filter_map(|(name, suffix)| {
            let field = self.named(name)?;
            let unit = self.units(field)?.suffix(suffix)?.map(ColumnUnit::from);
            Some(Label { field, fit, unit: Some(unit) })
        });
        labels.last()
    }

    /// `km_driven`.
    fn with_lead(&self, header: &str) -> Option<Label> {
        leads(header).find_map(|(lead, name)| {
            let field = self.named(name)?;
            let unit = self.units(field)?.lead(lead)?;
            Some(Label { field, fit: Fit::WithLead, unit: Some(Ok(unit.into())) })
        })
    }

    /// `Date Time, GMT+01:00`, for a field of text.
    fn before_comma(&self, header: &str) -> Option<Label> {
        let (name, remark) = header.split_once([',', '，'])?;
        let field = self.named(name).filter(|&field| !self.infos[field].is_numeric())?;
        let label = Label { field, fit: Fit::WithRemark, unit: None };
        (!remark::names_another_statistic(remark, name)).then_some(label)
    }
}

fn refuse_a_second_unit(
    unit: ColumnUnit,
    remark: &str,
    units: UnitReader<'_>,
) -> Result<ColumnUnit, Error> {
    let is_another = |pair: Brackets<'_>| {
        !cell::starts_with_number(pair.inside)
            && units.apart(pair.inside).is_ok_and(|other| other != unit)
    };
    if brackets(remark).any(is_another) {
        let (remark, unit) = (Quoted(remark.trim()), unit.unit);
        return Err(error!(Ambiguous, "{remark} may change the unit `{unit}` before it"));
    }
    Ok(unit)
}
