//! The fields that a table may fill, by their names and as the caller has described them.

use std::collections::HashMap;
use std::string::String;
use std::vec::Vec;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::algebra::Crossing;
use crate::error::{Error, Quoted, error};
use crate::field::FieldInfo;
use crate::table::missing::Missing;
use crate::table::reader::{Choice, Reader};
use crate::text::{ColumnUnit, Parser};
use crate::unit::{AnyUnit, Signature};

/// The letters of a name, without their case and accents. `∆` and `±` make it another name.
pub(super) fn key(name: &str) -> impl Iterator<Item = char> {
    let (ascii, other) = if name.is_ascii() { (name, "") } else { ("", name) };
    let ascii = ascii.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase());
    let other = other.nfkd().map(|c| if c == '∆' { 'Δ' } else { c });
    let other = other.filter(|c| (c.is_alphanumeric() || *c == '±') && !is_combining_mark(*c));
    ascii.chain(other.flat_map(char::to_lowercase))
}

/// With the field's own kind on it, a unit needs no further check for each cell. One that
/// [`crosses`] keeps its own.
pub(crate) fn fitted(unit: AnyUnit, field: &FieldInfo) -> Result<AnyUnit, Error> {
    let Some(kind) = field.kind.filter(|_| !crosses(&unit, field)) else { return Ok(unit) };
    let is_gauge = kind.0.base.is_gauge() && unit.is_pressure();
    Ok(AnyUnit::of_kind(if is_gauge { unit.to_gauge() } else { unit }.try_fit(kind)?, kind))
}

/// Whether `unit` is a level and the field holds its plain quantity, or the reverse.
pub(super) fn crosses(unit: &AnyUnit, field: &FieldInfo) -> bool {
    let wanted = field.kind.map(Signature::of_kind);
    wanted.is_some_and(|wanted| Crossing::between(&unit.signature(), &wanted).is_some())
}

/// The index of the field that a caller has named a unit for, and that unit as the field's.
pub(crate) fn stated_unit(
    fields: &[FieldInfo],
    name: &str,
    unit: AnyUnit,
) -> Result<(usize, AnyUnit), Error> {
    let index = fields.iter().position(|field| field.is_named(name) && field.kind.is_some());
    let index = index.ok_or_else(|| {
        error!(UnknownField, "a unit is named for {}, which is no field with a unit", Quoted(name))
    })?;
    let field = &fields[index];
    Ok((index, fitted(unit, field).map_err(|error| error.in_field(field.name))?))
}

pub(crate) struct Fields {
    pub infos: &'static [FieldInfo],
    pub parser: Parser<'static>,
    pub missing: Missing,
    /// For each field, the column and the unit that the caller named.
    pub(super) chosen: Vec<Option<Choice>>,
    pub(super) stated: Vec<Option<AnyUnit>>,
    /// Each field that a column can fill, by the key of each of its names.
    names: HashMap<String, Vec<usize>>,
    /// The letters of the longest key. No more of a header is looked up.
    pub(super) longest: usize,
    /// Whether a name starts with a digit. If none does, no cell that starts with one is a header.
    pub(super) has_numbered_name: bool,
}

impl Fields {
    pub fn new(infos: &'static [FieldInfo], reader: &Reader) -> Result<Self, Error> {
        let (mut chosen, mut stated) = (std::vec![None; infos.len()], std::vec![None; infos.len()]);
        for (name, choice) in &reader.columns {
            let field = infos.iter().position(|field| field.is_named(name) && !field.is_computed());
            let field = field.ok_or_else(|| {
                error!(UnknownField, "a column is named for {}, which is no field", Quoted(name))
            })?;
            if matches!(choice, Choice::Number(0)) {
                return Err(
                    error!(OutOfRange, "columns are counted from 1").in_field(infos[field].name)
                );
            }
            chosen[field] = Some(choice.clone());
        }
        for (name, unit) in &reader.units {
            let (field, unit) = stated_unit(infos, name, *unit)?;
            stated[field] = Some(unit);
        }
        let mut names = HashMap::<String, Vec<_>>::new();
        for (index, field) in infos.iter().enumerate().filter(|(_, field)| !field.is_computed()) {
            if let Some(Choice::Header(header)) = &chosen[index] {
                names.entry(key(header).collect()).or_default().insert(0, index);
            } else {
                field
                    .names()
                    .for_each(|name| names.entry(key(name).collect()).or_default().push(index));
            }
        }
        // An old key gives way to any name.
        for (index, field) in infos.iter().enumerate().filter(|(index, _)| chosen[*index].is_none())
        {
            for old in field.legacy {
                names.entry(key(old.key).collect()).or_default().push(index);
            }
        }
        names.remove("");
        let longest = names.keys().map(|key| key.chars().count()).max().unwrap_or(0);
        let has_numbered_name = names.keys().any(|key| key.starts_with(char::is_numeric));
        let missing = Missing::new(&reader.missing);
        Ok(Self {
            infos,
            parser: reader.parser,
            missing,
            chosen,
            stated,
            names,
            longest,
            has_numbered_name,
        })
    }

    /// The field that `name` stands for. Of two that differ only in punctuation, the one spelled
    /// so.
    pub(super) fn named(&self, name: &str) -> Option<usize> {
        let alike = self.names.get(&key(name).take(self.longest + 1).collect::<String>())?;
        let is_spelled_so = |&&index: &&usize| {
            self.has_chosen_header(index) || self.infos[index].is_named(name.trim())
        };
        alike.iter().find(is_spelled_so).or(alike.first()).copied()
    }

    /// The unit that `header` has by being an old key of `field`.
    pub(super) fn legacy_unit(&self, field: usize, header: &str) -> Option<ColumnUnit> {
        let (info, is_alike) = (&self.infos[field], |name| key(name).eq(key(header)));
        let old = info.legacy.iter().find(|old| is_alike(old.key))?;
        old.unit.filter(|_| old.key == header.trim() || !info.names().any(is_alike))
    }

    pub(super) fn has_chosen_header(&self, field: usize) -> bool {
        matches!(self.chosen[field], Some(Choice::Header(_)))
    }

    /// The column that the caller gave a field by its number, counted from 0.
    pub(super) fn position(&self, field: usize) -> Option<usize> {
        if let Some(Choice::Number(number)) = self.chosen[field] { Some(number - 1) } else { None }
    }

    /// The fields that a column can fill.
    pub(super) fn stored(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.infos.len()).filter(|&field| !self.infos[field].is_computed())
    }

    pub fn all_have_positions(&self) -> bool {
        self.stored().next().is_some() && self.stored().all(|field| self.position(field).is_some())
    }
}
