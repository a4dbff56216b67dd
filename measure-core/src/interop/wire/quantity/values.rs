//! `Serialize` and `Deserialize` for quantities and units.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::ser::{self, Serialize, Serializer};

use super::reading::QuantityVisitor;
use super::writing;
use crate::error::{Error, error};
use crate::field::Value;
#[cfg(feature = "alloc")]
use crate::interop::wire::buffer::Buffered;
use crate::interop::wire::error_path::ErrorPath;
use crate::quantity::{AnyQuantity, Quantity};
use crate::storage::Input;
use crate::text::{BareNumber, FromText, Parser};
use crate::unit::{AnyKind, AnyUnit, Kind, OfKind, Unit};

/// Serializes as `"9.25 in"`, or in a binary format as `(9.25, "in")`. A quantity in a user-defined
/// unit is converted to its kind's base unit.
impl<K: Kind> Serialize for Quantity<K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        writing::in_builtin_units(self.to_any(), serializer)
    }
}

impl Serialize for AnyQuantity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        writing::in_builtin_units(*self, serializer)
    }
}

/// Deserializes a quantity outside a `#[measure]` field. `convert` turns it into a `T`, or fails if
/// it is of the wrong kind.
fn read<'de, T: FromText, D: Deserializer<'de>>(
    deserializer: D,
    kind: Option<AnyKind>,
    convert: fn(AnyQuantity) -> Result<T, Error>,
) -> Result<T, D::Error> {
    // If measure-settings is only asking what this type reads, this returns the answer as `Err`.
    #[cfg(feature = "settings")]
    crate::interop::wire::settings::Inspection::quantity::<T, _>(kind, None)?;
    let decode = &|input: &Input<'_>| decode(*input, convert);
    let (path, is_out_of_bounds) = (ErrorPath(None), &|_: &Input<'_>| false);
    QuantityVisitor { path, kind, field: None, decode, is_out_of_bounds, none: None }
        .read(deserializer)
}

fn decode<T: FromText>(
    input: Input<'_>,
    convert: fn(AnyQuantity) -> Result<T, Error>,
) -> Result<T, Error> {
    match input {
        Input::Text(text, parser, None) => parser.parse(text),
        // The digits of an integer, and the unit that came with them in a pair.
        Input::Text(text, parser, Some(unit)) => {
            convert(parser.expecting(None).quantity(text, BareNumber::InColumn(unit))?)
        }
        Input::Value(Value::Quantity(quantity)) => convert(*quantity),
        Input::Value(number) => {
            Err(error!(MissingUnit, "{number} has no unit: write it as text, with its unit"))
        }
    }
}

/// Refuses a quantity of another kind. Only a `Ratio` accepts a number with no unit.
impl<'de, K: Kind> Deserialize<'de> for Quantity<K> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer, Some(AnyKind::of::<K>()), |any| any.read_as(None))
    }
}

impl<'de> Deserialize<'de> for AnyQuantity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer, None, Ok)
    }
}

/// Serializes as the unit's symbol. Refuses a user-defined unit, since it could not be
/// deserialized.
impl Serialize for AnyUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.packed.custom() {
            Some(_) => Err(ser::Error::custom(format_args!(
                "`{self}` is a user-defined unit, so it would not read back: use a built-in unit"
            ))),
            None => serializer.collect_str(self),
        }
    }
}

impl<Q: OfKind> Serialize for Unit<Q> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.to_any().serialize(serializer)
    }
}

/// Deserializes a unit from its text. `kind` matters only while an untagged enum tries a variant (a
/// dry run): it prefers the variant whose kind is the one that the text usually means.
#[cfg_attr(not(feature = "alloc"), expect(unused_variables))]
fn read_unit<'de, T: FromText, D: Deserializer<'de>>(
    deserializer: D,
    kind: Option<AnyKind>,
) -> Result<T, D::Error> {
    #[cfg(feature = "alloc")]
    if let Some(input) = Buffered::downcast(&deserializer).filter(|it| it.is_dry_run()) {
        super::interpretation::record(input, kind, false);
        let read = input.for_loading().deserialize_str(UnitTextVisitor(PhantomData));
        return read.map_err(|failure| failure.to_error());
    }
    deserializer.deserialize_str(UnitTextVisitor(PhantomData))
}

struct UnitTextVisitor<T>(PhantomData<T>);

impl<T: FromText> Visitor<'_> for UnitTextVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the name of a unit")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        Parser::new().parse(text).map_err(E::custom)
    }
}

impl<'de> Deserialize<'de> for AnyUnit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_unit(deserializer, None)
    }
}

impl<'de, Q: OfKind> Deserialize<'de> for Unit<Q> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_unit(deserializer, Some(AnyKind::of::<Q::Kind>()))
    }
}
