//! What a row of the catalogue holds, and the macro that writes rows.

use crate::unit::{AnyKind, Atom, PackedUnit, Prefix, Unit};

/// The system that a named unit belongs to, and the prefixes it takes; or how an unnamed one is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    /// Metric, with every SI prefix.
    Si,
    /// Metric, with the prefixes from kilo up, so that `ft` is no femtotonne.
    Large,
    /// Metric, with the prefixes from kilo up and the binary ones.
    Digital,
    /// Metric, with no prefix.
    Metric,
    /// The inch-pound system, and US measures of volume.
    Customary,
    /// Imperial measures of volume.
    Imperial,
    /// Troy and apothecaries' weights.
    Troy,
    /// Of no system.
    Plain,
    /// A prefix on a named unit. Having a row marks it as in everyday use.
    Prefixed,
    /// A product of other units. It needs no spelling, but one that is listed is read faster.
    Compound,
}

/// Units of one system may be the parts of one quantity, as in `5 ft 3 in`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum System {
    Metric,
    Customary,
    Imperial,
    Troy,
}

impl Style {
    pub const fn takes(self, prefix: Prefix) -> bool {
        match self {
            _ if prefix.is_binary() => matches!(self, Self::Digital),
            Self::Si => true,
            Self::Large | Self::Digital => prefix.power() >= 3,
            _ => false,
        }
    }

    /// `None` for a unit that goes with any system.
    pub const fn system(self) -> Option<System> {
        match self {
            Self::Si | Self::Large | Self::Digital | Self::Metric => Some(System::Metric),
            Self::Customary => Some(System::Customary),
            Self::Imperial => Some(System::Imperial),
            Self::Troy => Some(System::Troy),
            Self::Plain | Self::Prefixed | Self::Compound => None,
        }
    }
}

/// A row's spellings in one string, each ending in `|`, which is far smaller than a slice of them.
#[derive(Clone, Copy)]
pub(crate) struct Spellings {
    pub all: &'static str,
    /// Where the spellings start that mean this unit only when its kind is expected.
    pub other_senses: usize,
}

impl Spellings {
    /// The spellings whose first sense this is: for a named unit, the symbol, the singular, the
    /// plural, and then aliases.
    pub fn first_senses(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        self.all[..self.other_senses].split_terminator('|')
    }
}

pub(super) struct Row {
    /// The constant's name, for the manual.
    #[cfg(test)]
    pub name: &'static str,
    pub atom: Atom,
    pub unit: PackedUnit,
    pub kind: AnyKind,
    pub style: Style,
    pub spellings: Spellings,
}

pub(super) struct Family {
    pub rows: &'static [Row],
}

/// π, for definitions.
pub(super) const PI: Unit<super::quantities::Ratio> = Unit::from_packed(
    crate::unit::Amount::ONE
        .number("3.141592653589793238462643383279502884", 1)
        .listed::<super::kind::Ratio>(Atom(0), None),
);

/// Writes a family's constants and rows.
///
/// A row is `NAME Style [spellings; other senses] = definition;`. In a definition `BASE` is the SI
/// unit of the row's kind, and the compiler checks the dimension. A temperature scale ends with
/// `, zero (its zero)`.
macro_rules! units {
    (
        $(@after $previous:ident;)?
        $($kind:ident {$(
            $(#[$doc:meta])*
            $name:ident $style:ident [$($spelling:literal),* $(; $($other:literal),*)?]
            = $first:tt $(^ $first_power:literal)?
            $(* $above:tt $(^ $above_power:literal)?)*
            $(/ $below:tt $(^ $below_power:literal)?)*
            $(, zero $zero:tt)?;
        )*})*
    ) => {
        #[allow(unused_imports)]
        use super::{kind, quantities, row, row::PI, units::*};
        use $crate::unit::{Atom, Unit};

        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Index { $($($name,)*)* End }

        const START: u16 = 0 $(+ super::$previous::End::INDEX)?;

        /// Where the next family starts.
        pub(super) struct End;

        impl End {
            #[allow(dead_code)]
            pub const INDEX: u16 = START + Index::End as u16;
        }

        $($(
            $(#[$doc])*
            #[doc = concat!(
                "`", stringify!($first $(^ $first_power)? $(* $above $(^ $above_power)?)* $(/ $below $(^ $below_power)?)*), "`",
                $(", `", $spelling, "`",)*
            )]
            pub const $name: Unit<quantities::$kind> = Unit::from_packed(row::units!(
                @$style $kind $name [$($zero)?] $first $(^ $first_power)?
                $(* $above $(^ $above_power)?)* $(/ $below $(^ $below_power)?)*
            ));
        )*)*

        pub(super) const FAMILY: row::Family = row::Family { rows: &[$($(row::Row {
            #[cfg(test)]
            name: stringify!($name),
            atom: Atom(START + Index::$name as u16),
            unit: $name.packed,
            kind: $crate::unit::AnyKind(<kind::$kind as $crate::unit::Kind>::INFO),
            style: row::Style::$style,
            spellings: row::Spellings {
                all: concat!($($spelling, "|",)* $($($other, "|",)*)?),
                other_senses: concat!($($spelling, "|",)*).len(),
            },
        },)*)*] };
    };
    (@Prefixed $kind:ident $name:ident [] $prefix:ident * $unit:ident) => {{
        let unit: Unit<quantities::$kind> = $unit;
        unit.packed.prefixed($crate::unit::Prefix::$prefix)
    }};
    (@Compound $kind:ident $name:ident [] $($definition:tt)*) => {
        $crate::__product!(Product: $($definition)*).listed::<kind::$kind>()
    };
    (@zero) => { None };
    (@zero $($zero:tt)+) => { Some(&const { $crate::__product!(Amount: $($zero)*).into_zero() }) };
    (@amount $kind:ident $($number:literal *)? BASE) => {
        $crate::unit::Amount::ONE$(.number(stringify!($number), 1))?
            .unit(Unit::<quantities::$kind>::from_packed($crate::unit::PackedUnit::COHERENT), 1)
    };
    (@amount $kind:ident $($definition:tt)*) => { $crate::__product!(Amount: $($definition)*) };
    (@$style:ident $kind:ident $name:ident [$(($($zero:tt)*))?] $($definition:tt)*) => {
        row::units!(@amount $kind $($definition)*).listed::<kind::$kind>(
            Atom(START + Index::$name as u16),
            row::units!(@zero $($($zero)*)?),
        )
    };
}
pub(super) use units;
