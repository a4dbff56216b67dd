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
use crate::interop::wire::label::ErrorPath;
use crate::quantity::{AnyQuantity, Quantity};
use crate::storage::Input;
use crate::text::{Bare, FromText, Parser};
use crate::unit::{AnyKind, AnyUnit, Kind, OfKind, Unit};

/// As `"9.25 in"`, or in a binary format as `(9.25, "in")`. A user's unit is written in its kind's
/// base unit.
impl<K: Kind> Serialize for Quantity<K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        writing::in_listed_units(self.to_any(), serializer)
    }
}

impl Serialize for AnyQuantity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        writing::in_listed_units(*self, serializer)
    }
}

/// Reads a quantity that is no marked field. `fit` gives it its kind.
fn read<'de, T: FromText, D: Deserializer<'de>>(
    deserializer: D,
    kind: Option<AnyKind>,
    fit: fn(AnyQuantity) -> Result<T, Error>,
) -> Result<T, D::Error> {
    #[cfg(feature = "settings")]
    crate::interop::wire::settings::Inspection::quantity::<T, _>(kind, None)?;
    let decode = &|input: &Input<'_>| decode(*input, fit);
    let (label, is_out_of_bounds) = (ErrorPath(None), &|_: &Input<'_>| false);
    QuantityVisitor { label, kind, field: None, decode, is_out_of_bounds, none: None }
        .read(deserializer)
}

fn decode<T: FromText>(
    input: Input<'_>,
    fit: fn(AnyQuantity) -> Result<T, Error>,
) -> Result<T, Error> {
    match input {
        Input::Text(text, parser, None) => parser.parse(text),
        Input::Text(text, parser, Some(unit)) => {
            fit(parser.expecting(None).quantity(text, Bare::Under(unit))?)
        }
        Input::Value(Value::Quantity(quantity)) => fit(*quantity),
        Input::Value(number) => {
            Err(error!(MissingUnit, "{number} has no unit: write it as text, with one"))
        }
    }
}

/// A quantity of another kind is refused, and so is a number with no unit, except as a `Ratio`.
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

/// As its symbol. A user's unit is refused, since it would not read back.
impl Serialize for AnyUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.packed.custom() {
            Some(_) => Err(ser::Error::custom(format_args!(
                "`{self}` is a user's unit, so it would not read back"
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

#[cfg_attr(not(feature = "alloc"), expect(unused_variables))]
fn read_unit<'de, T: FromText, D: Deserializer<'de>>(
    deserializer: D,
    kind: Option<AnyKind>,
) -> Result<T, D::Error> {
    #[cfg(feature = "alloc")]
    if let Some(input) = Buffered::downcast(&deserializer).filter(|it| it.is_dry_run()) {
        super::sense::claim(input, kind, false);
        let read = input.for_loading().deserialize_str(UnitName(PhantomData));
        return read.map_err(|failure| failure.pass_on());
    }
    deserializer.deserialize_str(UnitName(PhantomData))
}

struct UnitName<T>(PhantomData<T>);

impl<T: FromText> Visitor<'_> for UnitName<T> {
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
