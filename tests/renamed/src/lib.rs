//! Tests `#[measure(crate = …)]`. This crate depends on the library as `gauge`, and not at all on
//! serde or schemars, so it compiles only if the derive's output names none of them directly.

#![no_std]
#![deny(warnings, clippy::pedantic)]

/// Reaches the library by the name of the dependency.
#[derive(Clone, gauge::Measured)]
#[measure(crate = gauge, new, default, from_pairs, computed(spare: u8 = |pipe| 9 - pipe.gen))]
#[measure(serde, schemars)]
pub struct Pipe {
    #[measure(unit = "mm", max = "1 m", default = "2 in")]
    bore: f64,
    #[measure(max = 9)]
    gen: u8,
}

/// Reaches the library by a re-export.
#[derive(gauge::Measured)]
#[measure(crate = crate::inner::library, default, serde, schemars)]
pub struct Drain(#[measure(name = "pipe", nested)] Pipe);

mod inner {
    pub use gauge as library;
}

#[test]
fn the_library_may_have_another_name() {
    use gauge::{units::MILLIMETERS, Measured};

    let mut drain = Drain::default();
    drain.set_by_name("pipe.gen", "4").unwrap();
    assert_eq!((drain.pipe().bore(), drain.pipe().spare()), (50.8 * MILLIMETERS, 5));
}
