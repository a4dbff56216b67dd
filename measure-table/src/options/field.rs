//! The options that the caller set for one field, and the errors for a column that they name but
//! the table lacks.

use measure_core::__private::table::{Quoted, TableError};
use measure_core::{AnyUnit, Error, FieldInfo};

use crate::cell::{normalized, quoted_choices, quoted_list};
use crate::error;
use crate::reader::{ColumnChoice, GivenUnit, Remedy};
use crate::split::Header;

/// One field of the row's struct, with the caller's options for its column.
pub(crate) struct ColumnOptions {
    /// The field's position in the struct.
    pub index: usize,
    pub info: &'static FieldInfo,
    /// The column that the caller chose, or `None` if it is to be found by the field's name.
    pub given_column: Option<ColumnChoice>,
    /// The unit from the `unit` or `force_unit` option.
    pub given_unit: Option<GivenUnit>,
    /// The header of the column that holds the field's unit in each row.
    pub given_unit_column: Option<String>,
}

impl ColumnOptions {
    /// Whether the field may be read from a column: it is not computed, and not excluded by
    /// `no_column`.
    pub fn is_read_from_table(&self) -> bool {
        !self.info.is_computed() && !matches!(self.given_column, Some(ColumnChoice::NoColumn))
    }

    /// Returns the headers to look for: the header that the caller gave, or else the field's name
    /// and aliases.
    pub fn headers(&self) -> Vec<&str> {
        self.given_header().map_or_else(|| names_of(self.info).collect(), |header| vec![header])
    }

    /// Returns the header that the caller gave with `column`.
    pub fn given_header(&self) -> Option<&str> {
        if let Some(ColumnChoice::Header(header)) = &self.given_column {
            Some(header)
        } else {
            None
        }
    }

    /// Returns the index, counted from 0, of the column that the caller chose with `column_at`.
    pub fn given_index(&self) -> Option<usize> {
        if let Some(ColumnChoice::Number(number)) = self.given_column {
            Some(number - 1)
        } else {
            None
        }
    }

    /// Returns the unit that `name` implies, if it is an old name to which the field's `legacy`
    /// attribute gives a unit.
    ///
    /// Names match whatever their case and punctuation. If `name` thereby matches a current name of
    /// the field too, it counts as the old name only if it is spelled exactly so.
    pub fn legacy_unit(&self, name: &str) -> Option<AnyUnit> {
        let is_alike = |other| normalized(other).eq(normalized(name));
        let (old, unit) = self.info.legacy_keys().find(|(old, _)| is_alike(old))?;
        unit.filter(|_| old == name.trim() || !names_of(self.info).any(is_alike))
    }

    /// Checks that the field can do without a column, after none was found in `header`.
    /// `had_column` says that `header` is a repeated header and the field had a column under the
    /// previous one, which makes it an error to have none.
    pub fn check_column_may_be_absent(
        &self,
        header: &Header,
        had_column: bool,
    ) -> Result<(), Error> {
        let (info, width, found) = (self.info, header.width, || quoted_list(header.record.cells()));
        let may_have_none =
            !had_column && (info.is_computed() || info.is_optional() || info.has_default());
        Err(match &self.given_column {
            Some(ColumnChoice::Number(number)) => {
                error!(MissingField, "there is no column {number}: the table has only {width}")
                    .with_advice(Remedy::Separator)
            }
            Some(ColumnChoice::Header(name)) => {
                no_such_column(name, header).with_advice(Remedy::Column)
            }
            _ if may_have_none => return Ok(()),
            Some(ColumnChoice::NoColumn) => {
                error!(
                    MissingField,
                    "`no_column` cannot leave out a required field: make the field an `Option` \
                     or give it a `default`"
                )
            }
            None => {
                let names = quoted_choices(names_of(info));
                error!(MissingField, "found no column named {names}: the header has {}", found())
                    .with_advice(Remedy::Column)
            }
        })
    }

    /// Returns the index of the column of units that the caller named, or `None` if the caller
    /// named none. It is an error if `header` has no such column.
    ///
    /// `value_column` is the index of the field's own column. If several columns have the named
    /// header, the nearest one after `value_column` is chosen, or else the nearest one before it.
    pub fn find_given_unit_column(
        &self,
        header: &Header,
        value_column: usize,
    ) -> Result<Option<usize>, Error> {
        let Some(name) = &self.given_unit_column else { return Ok(None) };
        let alike = header
            .record
            .numbered()
            .filter(|(at, it)| *at != value_column && normalized(it).eq(normalized(name)));
        let nearest = alike
            .map(|(at, _)| at)
            .min_by_key(|at| (*at < value_column, at.abs_diff(value_column)));
        nearest.map(Some).ok_or_else(|| no_such_column(name, header))
    }

    pub fn has_forced_unit(&self) -> bool {
        self.given_unit.is_some_and(|given| given.is_forced)
    }
}

/// Returns a field's name, followed by its aliases.
pub(crate) fn names_of<'a>(field: &FieldInfo) -> impl Iterator<Item = &'a str> + use<'a> {
    [field.name()].into_iter().chain(field.aliases().iter().copied())
}

fn no_such_column(name: &str, header: &Header) -> Error {
    let (name, found) = (Quoted(name), quoted_list(header.record.cells()));
    error!(MissingField, "there is no column {name}: the header has {found}")
}
