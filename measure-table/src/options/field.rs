//! One field, and what the caller has named for it.

use measure_core::__private::table::{Quoted, TableError};
use measure_core::{AnyUnit, Error, FieldInfo};

use crate::cell::{key, quoted_list};
use crate::error;
use crate::reader::{ColumnChoice, NamedUnit, Remedy};
use crate::split::Header;

pub(crate) struct ColumnOptions {
    pub index: usize,
    pub info: &'static FieldInfo,
    pub column: Option<ColumnChoice>,
    pub unit: Option<NamedUnit>,
    /// The header of the column that holds its unit.
    pub unit_column: Option<String>,
}

impl ColumnOptions {
    /// Whether a column may fill it.
    pub fn is_wanted(&self) -> bool {
        !self.info.is_computed() && !matches!(self.column, Some(ColumnChoice::NoColumn))
    }

    /// The header that the caller named, or else the field's name and aliases.
    pub fn headers(&self) -> Vec<&str> {
        self.named_header().map_or_else(|| names_of(self.info).collect(), |header| vec![header])
    }

    pub fn named_header(&self) -> Option<&str> {
        if let Some(ColumnChoice::Header(header)) = &self.column { Some(header) } else { None }
    }

    /// The column that the caller named by its number, counted from 0.
    pub fn position(&self) -> Option<usize> {
        if let Some(ColumnChoice::Number(number)) = self.column { Some(number - 1) } else { None }
    }

    /// The unit that `name` has by being an old key of this field.
    pub fn legacy_unit(&self, name: &str) -> Option<AnyUnit> {
        let is_alike = |other| key(other).eq(key(name));
        let (old, unit) = self.info.legacy_keys().find(|(old, _)| is_alike(old))?;
        unit.filter(|_| old == name.trim() || !names_of(self.info).any(is_alike))
    }

    /// Refuses a `header` with no column for this field, if it needs one or `had_one` before.
    pub fn allow_no_column(&self, header: &Header, had_one: bool) -> Result<(), Error> {
        let (info, width, found) = (self.info, header.width, || quoted_list(header.record.cells()));
        let may_have_none =
            !had_one && (info.is_computed() || info.is_optional() || info.has_default());
        Err(match &self.column {
            Some(ColumnChoice::Number(number)) => {
                error!(MissingField, "there is no column {number}: the table has {width}")
                    .advising(Remedy::Separator)
            }
            Some(ColumnChoice::Header(name)) => {
                no_such_column(name, header).advising(Remedy::Column)
            }
            _ if may_have_none => return Ok(()),
            Some(ColumnChoice::NoColumn) => {
                error!(MissingField, "`no_column` is for an `Option` or a field with a default")
            }
            None => error!(MissingField, "no column is for this field: the header has {}", found())
                .advising(Remedy::Column),
        })
    }

    /// The column of units that the caller named. Of several with that header, it is the first
    /// after the field's `own` column.
    pub fn named_unit_column(&self, header: &Header, own: usize) -> Result<Option<usize>, Error> {
        let Some(name) = &self.unit_column else { return Ok(None) };
        let alike = header.record.numbered().filter(|(at, it)| *at != own && key(it).eq(key(name)));
        let nearest = alike.map(|(at, _)| at).min_by_key(|at| (*at < own, at.abs_diff(own)));
        nearest.map(Some).ok_or_else(|| no_such_column(name, header))
    }

    pub fn has_forced_unit(&self) -> bool {
        self.unit.is_some_and(|named| named.is_forced)
    }
}

/// A field's name, and then its aliases.
pub(crate) fn names_of<'a>(field: &FieldInfo) -> impl Iterator<Item = &'a str> + use<'a> {
    [field.name()].into_iter().chain(field.aliases().iter().copied())
}

fn no_such_column(name: &str, header: &Header) -> Error {
    let (name, found) = (Quoted(name), quoted_list(header.record.cells()));
    error!(MissingField, "there is no column {name}: the header has {found}")
}
