//! What stands beside a name. One piece may be the unit, and every other is a remark.

use measure_core::__private::table::{ColumnUnit, MAX_TEXT, Quoted, TableField, read_any_unit};
use measure_core::{Error, ErrorKind};

use super::cuts::{Piece, pieces, splits};
use super::remarks::{self, names_another_statistic};
use super::{Fit, Label};
use crate::layout::UnitSource;
use crate::options::Field;
use crate::sniff::Sniffer;
use crate::sniff::names::legacy_unit;
use crate::unit::UnitReader;
use crate::{cell, error};

impl Sniffer {
    /// The label of a header that is `name` and then `rest`. `None` if it is of another column.
    pub(super) fn beside(&self, field: &Field, name: &str, rest: &[Piece<'_>]) -> Option<Label> {
        let (mut label, at) = self.unit_and_remarks(field, rest);
        let others =
            rest.iter().enumerate().filter(|(i, piece)| Some(*i) != at && piece.has_words());
        let (places, others): (Vec<_>, Vec<_>) = others.unzip();
        let is_suffix = label.source == UnitSource::Affix;
        let Some(first) = others.first() else {
            label.fit = match at.map(|at| &rest[at]) {
                None => return Some(self.within_name(field, name, label.remarks)),
                Some(unit) if is_suffix && unit.has_words() => Fit::WithSuffix,
                Some(_) if label.unit.as_ref().is_some_and(Result::is_err) => Fit::WithBrackets,
                Some(_) => Fit::Name,
            };
            return Some(self.with_named_remarks(field, name, label));
        };
        let is_one_pair = others.len() == 1 && first.is_bracketed;
        let is_statistic = |piece: &&Piece<'_>| {
            // After a suffix, a logger puts its user's own words behind a colon.
            let words = piece.text.split(|c| is_suffix && c == ':').next().unwrap_or_default();
            names_another_statistic(words, name, field)
        };
        let is_restated = || {
            let suffix = self.options.units(field).and_then(|units| units.suffix(first.text)?.ok());
            suffix.is_some_and(|suffix| label.known_unit() == Some(suffix.into()))
        };
        let has_comma = name.trim_end().ends_with([',', '，']) || first.text.starts_with(',');
        label.fit = match at {
            None if is_one_pair => Fit::WithBrackets,
            _ if others.iter().any(is_statistic) => return None,
            None if has_comma && !field.info.is_numeric() => Fit::WithRemark,
            Some(at) if at < places[0] && !is_suffix && label.may_be_a_remark => Fit::WithBrackets,
            Some(at) if at < places[0] && !is_suffix => Fit::WithRemark,
            Some(0) if is_one_pair && label.known_unit().is_some() => Fit::WithSuffixAndRemark,
            Some(at) if at < places[0] => Fit::Loose,
            _ if first.is_bracketed || is_restated() => Fit::Loose,
            // Further words make another name.
            _ => return None,
        };
        Some(self.with_named_remarks(field, name, label))
    }

    /// Also returns the place of the piece that was taken for the unit.
    fn unit_and_remarks(&self, field: &Field, pieces: &[Piece<'_>]) -> (Label, Option<usize>) {
        let mut label = Label::new(field, None, UnitSource::Header);
        let units = self.options.units(field);
        let found = units.and_then(|units| find_unit(pieces, units));
        let at = found.as_ref().map(|(at, _)| *at);
        let pairs =
            pieces.iter().enumerate().filter(|(i, piece)| piece.is_bracketed && Some(*i) != at);
        let mut pairs = pairs.map(|(_, pair)| pair).filter(|pair| pair.has_words());
        if let (Some(units), Some((at, unit))) = (units, found) {
            let is_suffix = !pieces[at].is_bracketed;
            label.source = if is_suffix { UnitSource::Affix } else { UnitSource::Header };
            label.may_be_a_remark = unit.is_err() && !is_suffix;
            label.unit =
                Some(unit.and_then(|unit| refuse_a_second_unit(unit, is_suffix, pairs, units)));
        } else if let (Some(units), Some(pair)) = (units, pairs.next()) {
            label.may_be_a_remark =
                field.column.is_some() || !names_another_statistic(pair.text, "", field);
            label.unit = Some(Err(units.refusal(pair.text)));
        }
        let unit_at = at.filter(|_| label.known_unit().is_some());
        let others = pieces.iter().enumerate().filter(|(i, _)| Some(*i) != unit_at);
        label.remarks = others.map(|(_, piece)| remarks::text_of(piece)).collect();
        (label, at)
    }

    /// A header that the caller named may have remarks within that name.
    fn with_named_remarks(&self, field: &Field, name: &str, mut label: Label) -> Label {
        if field.named_header().is_some() {
            label.remarks.splice(..0, pieces(name).iter().skip(1).map(remarks::text_of));
        }
        label
    }

    /// The label of a header that is all name, but for the `signs` after it.
    fn within_name(&self, field: &Field, name: &str, signs: Vec<String>) -> Label {
        let Some(units) = self.options.units(field) else {
            return Label { remarks: signs, ..Label::new(field, None, UnitSource::Header) };
        };
        let percent = || units.lead(name.get(..1).filter(|sign| *sign == "%")?);
        let mut label = match field.named_header() {
            Some(_) => self.under_any_name(field, name),
            None => {
                let mut pairs = pieces(name).into_iter().filter(|piece| piece.is_bracketed);
                let stated = pairs.find_map(|pair| units.apart(pair.text).ok());
                // `width_mm` gives its unit only if the field agrees: `wait_min` may be a minimum.
                let suffix = splits(name).find_map(|(_, suffix)| units.suffix(suffix)?.ok());
                let suffix = suffix.filter(|unit| Some(*unit) == field.info.unit());
                let unit = stated.or_else(|| legacy_unit(field, name)).or(suffix.map(Into::into));
                Label::new(field, unit, UnitSource::Header)
            }
        };
        if let (None, Some(percent)) = (&label.unit, percent()) {
            (label.unit, label.source) = (Some(Ok(percent.into())), UnitSource::Affix);
        }
        label.remarks.extend(signs);
        label
    }

    /// The label of a column that the caller has chosen. Its name ends where a unit may start.
    pub(super) fn under_any_name(&self, field: &Field, header: &str) -> Label {
        let header = if header.len() <= MAX_TEXT { header } else { "" };
        let mut rest = pieces(header);
        let last_pair = rest.last().filter(|last| last.is_bracketed).map(|last| last.span.start);
        let units = self.options.units(field);
        let has_no_pair = |units: &UnitReader<'_>| {
            !rest.iter().any(|piece| piece.is_bracketed && units.apart(piece.text).is_ok())
        };
        let suffix = units.filter(has_no_pair).and_then(|units| {
            [header.len()].into_iter().chain(last_pair).find_map(|end| {
                let (name, _) =
                    splits(&header[..end]).find(|(_, it)| units.suffix(it).is_some())?;
                Some(name.trim_end_matches(['/', '_']).len()..end)
            })
        });
        if let Some(span) = suffix {
            let (name, after) = (pieces(&header[..span.start]), pieces(&header[span.end..]));
            rest = [name, vec![Piece::loose(header, span)], after].concat();
        }
        let name = usize::from(rest.first().is_some_and(|first| !first.is_bracketed));
        let (mut label, at) = self.unit_and_remarks(field, &rest[name..]);
        let letter = at.map(|at| rest[name + at].text.trim_start_matches(['/', '_']));
        let letter = letter.filter(|it| it.len() == 1 && it.starts_with(char::is_alphabetic));
        match (field.position(), letter, label.known_unit()) {
            // The caller's name has these brackets, so they need not be a unit.
            (None, ..) if at.is_none() => label.unit = None,
            // `Probe C` may follow `Probe B`.
            (Some(_), Some(letter), Some(ColumnUnit { unit, .. }))
                if label.source == UnitSource::Affix =>
            {
                let error =
                    error!(Ambiguous, "`{letter}` may be the unit `{unit}`, or part of the name");
                label.unit = Some(Err(error));
            }
            _ => {}
        }
        label
    }
}

/// The first brackets that hold a unit, or else a suffix, or else brackets that could hold two.
fn find_unit(
    pieces: &[Piece<'_>],
    units: UnitReader<'_>,
) -> Option<(usize, Result<ColumnUnit, Error>)> {
    let pairs = || pieces.iter().enumerate().filter(|(_, piece)| piece.is_bracketed);
    let in_brackets = pairs().find_map(|(at, pair)| Some((at, Ok(units.apart(pair.text).ok()?))));
    let suffix = || {
        // After brackets, one letter is more likely to name a sensor.
        let loose = pieces.iter().enumerate().filter(|(_, piece)| !piece.is_bracketed);
        let mut loose =
            loose.filter(|(at, piece)| *at == 0 || piece.text.len() > 1 || !piece.has_words());
        loose.find_map(|(at, piece)| Some((at, units.suffix(piece.text)?.map(ColumnUnit::from))))
    };
    in_brackets.or_else(suffix).or_else(|| {
        let (at, pair) =
            pairs().find(|(_, pair)| units.apart(pair.text) == Err(ErrorKind::Ambiguous))?;
        Some((at, Err(units.refusal(pair.text))))
    })
}

/// A suffix is a guess, so brackets with a unit of any kind outweigh it.
fn refuse_a_second_unit<'t>(
    unit: ColumnUnit,
    is_suffix: bool,
    mut pairs: impl Iterator<Item = &'t Piece<'t>>,
    units: UnitReader<'_>,
) -> Result<ColumnUnit, Error> {
    let is_another = |pair: &&Piece<'_>| {
        let is_any_unit = || is_suffix && read_any_unit(pair.text, units.parser).is_ok();
        !cell::starts_with_number(pair.text)
            && units.apart(pair.text).map_or_else(|_| is_any_unit(), |other| other != unit)
    };
    match pairs.find(is_another) {
        Some(pair) => {
            Err(error!(Ambiguous, "{} may change the unit `{}`", Quoted(pair.text), unit.unit))
        }
        None => Ok(unit),
    }
}
