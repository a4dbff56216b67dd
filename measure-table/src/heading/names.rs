//! The fields that a table may fill, by their names and as the caller has described them.

use std::collections::HashMap;

use measure_core::__private::table::{ColumnUnit, Quoted, TableError, TableField};
use measure_core::{AnyUnit, Error, FieldInfo, Parser};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::error;
use crate::missing::Missing;
use crate::reader::{Choice, Reader};

/// The letters of a name, without their case and accents. `∆` and `±` make it another name.
pub(super) fn key(name: &str) -> impl Iterator<Item = char> {
    let (ascii, other) = if name.is_ascii() { (name, "") } else { ("", name) };
    let ascii = ascii.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase());
    let other = other.nfkd().map(|c| if c == '∆' { 'Δ' } else { c });
    let other = other.filter(|c| (c.is_alphanumeric() || *c == '±') && !is_combining_mark(*c));
    ascii.chain(other.flat_map(char::to_lowercase))
}

/// A field's name, and then its aliases.
pub(crate) fn names_of(field: &FieldInfo) -> impl Iterator<Item = &'static str> + use<> {
    [field.name()].into_iter().chain(field.aliases().iter().copied())
}

/// The index of the field that a caller has named a unit for, and that unit as the field's.
pub(crate) fn stated_unit(
    fields: &[FieldInfo],
    name: &str,
    unit: AnyUnit,
) -> Result<(usize, AnyUnit), Error> {
    let index = fields
        .iter()
        .position(|field| names_of(field).any(|own| own == name) && field.kind().is_some());
    let index = index.ok_or_else(|| {
        error!(UnknownField, "a unit is named for {}, which is no field with a unit", Quoted(name))
    })?;
    let field = &fields[index];
    Ok((index, field.fit(unit).map_err(|error| error.in_field(field.name()))?))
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
        let (mut chosen, mut stated) = (vec![None; infos.len()], vec![None; infos.len()]);
        for (name, choice) in &reader.columns {
            let field = infos
                .iter()
                .position(|field| names_of(field).any(|own| own == name) && !field.is_computed());
            let field = field.ok_or_else(|| {
                error!(UnknownField, "a column is named for {}, which is no field", Quoted(name))
            })?;
            if matches!(choice, Choice::Number(0)) {
                return Err(
                    error!(OutOfRange, "columns are counted from 1").in_field(infos[field].name())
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
                names_of(field)
                    .for_each(|name| names.entry(key(name).collect()).or_default().push(index));
            }
        }
        // An old key gives way to any name.
        for (index, field) in infos.iter().enumerate().filter(|(index, _)| chosen[*index].is_none())
        {
            for (old, _) in field.legacy_keys() {
                names.entry(key(old).collect()).or_default().push(index);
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
            self.has_chosen_header(index)
                || names_of(&self.infos[index]).any(|own| own == name.trim())
        };
        alike.iter().find(is_spelled_so).or(alike.first()).copied()
    }

    /// The unit that `header` has by being an old key of `field`.
    pub(super) fn legacy_unit(&self, field: usize, header: &str) -> Option<ColumnUnit> {
        let (info, is_alike) = (&self.infos[field], |name| key(name).eq(key(header)));
        let (old, unit) = info.legacy_keys().find(|(old, _)| is_alike(old))?;
        unit.filter(|_| old == header.trim() || !names_of(info).any(is_alike)).map(ColumnUnit::from)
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
