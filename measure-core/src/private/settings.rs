//! What measure-settings needs of a field, beyond the public methods of [`FieldInfo`].
//!
//! The functions here parse and format as the field itself would. [`QuantityInfo`] describes a
//! quantity that a setting holds: its kind, and its `#[measure]` field if it has one.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;

use super::InfoBuilder;
use crate::containers::list_text::{self, ListHints};
use crate::error::{Error, Quoted};
use crate::field::{Bounds, FieldInfo, Value, WithDecimalMark};
pub use crate::interop::wire::settings::{Inspection, LoadError, QuantityInfo};
use crate::quantity::AnyQuantity;
use crate::storage::{Boolean, Codec, Input, Leaf, Numeric, Scope, takes_plain_numbers};
use crate::text::{BareNumber, DecimalMark, Parser};
use crate::unit::AnyUnit;

/// An empty description, for a field with no `#[measure]`.
const UNMARKED: &FieldInfo = &InfoBuilder::new("", "").finish();

const PARSER: &Parser<'static> = &Parser::new();

/// Quotes a user's text for a message: in backticks, cut short, and with no control characters.
pub fn quoted(text: &str) -> impl Display {
    Quoted(text)
}

/// Formats a map's key as a step of a path: `[key]`, with quotes if the key needs them.
pub fn map_step(key: &str) -> String {
    crate::write::Step::Key(&key.to_string()).to_string()
}

/// The field's range in words, such as `from 0 °C to 300 °C`, if it has one.
pub fn range(info: &FieldInfo) -> Option<impl Display> {
    info.min.or(info.max).map(|_| Bounds { info, unit: None })
}

/// Parses `true`, `false`, or any other word that `set_by_name` accepts for a `bool`.
pub fn parse_bool(text: &str) -> Option<bool> {
    Boolean::decode(Input::Text(text, PARSER, None), Scope::new(UNMARKED, &Leaf::NONE)).ok()
}

/// Parses a number with no unit as `set_by_name` would. `info` is `None` for a field with no
/// `#[measure]`.
pub fn parse_number<T: crate::Number>(text: &str, info: Option<&'static FieldInfo>) -> Option<T> {
    let scope = Scope::new(info.unwrap_or(UNMARKED), &Leaf::NONE);
    Numeric::<T>::decode(Input::Text(text, PARSER, None), scope).ok()
}

/// Whether the field's `parser` takes a comma for the decimal mark.
pub fn has_decimal_comma(info: &FieldInfo) -> bool {
    info.decimal_mark() == Some(DecimalMark::Comma)
}

impl QuantityInfo {
    /// The field's description, or an empty one if there is no field, with the expected kind.
    fn info(&self) -> FieldInfo {
        FieldInfo { kind: self.kind, ..*self.field.unwrap_or(UNMARKED) }
    }

    /// The unit that every value is converted to, if there is one.
    pub fn stored_in(&self) -> Option<AnyUnit> {
        self.field?.stored_in().copied()
    }

    /// The quantity that a plain `number` means in this field, or `None` if the field needs a unit
    /// or there is no field.
    pub fn of_number(&self, number: f64) -> Option<AnyQuantity> {
        Some(AnyQuantity::new(number, *self.field?.plain_unit()?))
    }

    /// Parses `text` as the field does, but keeps the unit that the text gives.
    pub fn parse(&self, text: &str) -> Option<AnyQuantity> {
        let info = self.info();
        let bare = info.plain_unit().map_or(BareNumber::Ratio, BareNumber::In);
        info.context(PARSER).any_quantity(text, bare).ok()
    }

    /// Formats a quantity so that the field reads it back.
    pub fn text(&self, quantity: AnyQuantity) -> String {
        self.info().text_of(quantity).to_string()
    }

    /// Formats a number with the field's decimal mark.
    pub fn digits(&self, number: f64) -> String {
        format!("{}", WithDecimalMark(Value::Float(number), &self.info()))
    }

    /// Splits the text of a list of these quantities into its entries. `len` is the length of the
    /// list, if its type is an array.
    pub fn split<'t>(&self, text: &'t str, len: Option<usize>) -> Result<Vec<&'t str>, Error> {
        let info = self.info();
        let takes_plain_numbers = takes_plain_numbers(None, &info);
        let hints = ListHints { len, takes_plain_numbers, mark: info.decimal_mark() };
        list_text::entries(text, hints).map(Iterator::collect)
    }
}

/// Splits a path into its names, keys and indices: `zones[0].power` into `zones`, `0` and `power`.
pub fn split_path(text: &str) -> Result<Vec<String>, Error> {
    let (mut rest, mut steps) = (crate::by_name::FieldPath::new(text, &[])?, Vec::new());
    while steps.is_empty() || !rest.is_empty() {
        let (step, after) = rest.key()?;
        steps.push(step.into_owned());
        rest = after;
    }
    Ok(steps)
}
