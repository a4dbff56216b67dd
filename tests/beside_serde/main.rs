//! For a type with no unit, `#[measure(serde, schemars)]` does what the derives of serde and
//! schemars do.
//!
//! Each type is declared twice, once with our impls and once with theirs. The two must have the
//! same schema, accept the same input and write the same bytes. The input is a few valid samples,
//! and a seeded series of changes to them.
#![allow(dead_code)]

mod changes;
mod compare;
mod formats;

/// Declares the items in two modules, `ours` and `theirs`.
///
/// Those in `theirs` derive `Measured` too, without `serde`, so that they may have `#[measure]`.
macro_rules! twice {
    (common { $($common:item)* } $($item:item)*) => {
        mod ours {
            #[allow(unused_imports)]
            use super::*;
            $($common)*
            $(
                #[derive(Debug, measure::Measured)]
                #[measure(serde, schemars)]
                $item
            )*
        }
        mod theirs {
            #[allow(unused_imports)]
            use super::*;
            $($common)*
            $(
                #[derive(Debug, measure::Measured)]
                #[derive(serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
                $item
            )*
        }
    };
}

/// A test that compares the two declarations of a type, starting from these JSON samples.
macro_rules! compare {
    ($($test:ident: $name:ident $(<$($argument:ty),*>)? = $samples:tt;)*) => {$(
        #[test]
        fn $test() {
            let samples = serde_json::json!($samples);
            crate::compare::assert_equivalent::<ours::$name $(<$($argument),*>)?, theirs::$name $(<$($argument),*>)?>(
                samples.as_array().unwrap(),
            );
        }
    )*};
}

mod enums;
mod fields;
mod structs;
mod untagged;
