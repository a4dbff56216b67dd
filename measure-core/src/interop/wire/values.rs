//! `Serialize` and `Deserialize` for quantities and units.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::ser::{self, Serialize, Serializer};

use super::label::Label;
use super::reading::Reading;
use super::untagged;
use super::writing;
use crate::error::{Error, error};
use crate::field::Value;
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
        let (kind, decode) =
            (Some(AnyKind::of::<K>()), &|input: Input<'_>| decode(input, |any| any.read_as(None)));
        Reading { label: Label(None), kind, own_unit: None, stored_in: None, decode }
            .read(deserializer)
    }
}

impl<'de> Deserialize<'de> for AnyQuantity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let decode = &|input: Input<'_>| decode(input, Ok);
        Reading { label: Label(None), kind: None, own_unit: None, stored_in: None, decode }
            .read(deserializer)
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

struct UnitName<T>(Option<AnyKind>, PhantomData<T>);

impl<T: FromText> Visitor<'_> for UnitName<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the name of a unit")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        let unit = Parser::new().parse(text).map_err(E::custom)?;
        untagged::claim(text, self.0).map(|()| unit)
    }
}

impl<'de> Deserialize<'de> for AnyUnit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(UnitName(None, PhantomData))
    }
}

impl<'de, Q: OfKind> Deserialize<'de> for Unit<Q> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(UnitName(Some(AnyKind::of::<Q::Kind>()), PhantomData))
    }
}
