//! `into` and `from`, for a type of another crate.

use std::net::Ipv4Addr;

use measure::{ErrorKind, prelude::*, units::*};

use crate::refusal;

/// Plays another crate's type: it has no `Clone`, `From` or `Into`.
#[derive(Debug, PartialEq)]
struct Ticks(u32);

impl Ticks {
    fn count(&self) -> u32 {
        self.0
    }

    fn even(count: u32) -> Result<Self, &'static str> {
        if count.is_multiple_of(2) { Ok(Self(count)) } else { Err("ticks come in pairs") }
    }

    fn some(count: u32) -> Option<Self> {
        (count > 0).then_some(Self(count))
    }
}

#[derive(Debug, PartialEq)]
struct Corner {
    x: f32,
    y: f32,
}

#[derive(Debug, PartialEq, Measured)]
#[measure(new, from_pairs)]
struct Timer {
    #[measure(unit = "ms", max = "1 min", via = u32, into = Ticks::count, from = Ticks)]
    period: Ticks,
    #[measure(unit = "ms", default = "1 s", via = u32, into = Ticks::count, from = Ticks::even)]
    pulse: Ticks,
    #[measure(default, unit = "s", via = u32, into = Ticks::count, from = Ticks::some)]
    delays: Vec<Ticks>,
    #[measure(unit = "mm", min = 0, default = [0, 0], via = [f32; 2])]
    #[measure(into = |corner: &Corner| [corner.x, corner.y], from = |[x, y]: [f32; 2]| Corner { x, y })]
    corner: Corner,
}

fn timer() -> Timer {
    Timer::new((2, SECONDS)).unwrap()
}

#[test]
fn a_foreign_type_has_a_unit_and_bounds() {
    let mut timer = timer();
    assert_eq!((&timer.period, timer.pulse()), (&Ticks(2000), 1 * SECONDS));
    timer.set_period((0.5, MINUTES)).unwrap();
    assert_eq!(timer.period, Ticks(30_000));
    assert_eq!(refusal(timer.set_period((2, MINUTES))), (ErrorKind::OutOfRange, "period".into()));
}

#[test]
fn from_may_refuse_by_a_result_or_an_option() {
    let mut timer = timer();
    let error = timer.set_by_name("pulse", "3 ms").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Rejected);
    assert!(error.to_string().contains("ticks come in pairs"), "{error}");
    assert_eq!(timer.set_by_name("delays", "[1 s, 0 s]").unwrap_err().kind(), ErrorKind::Rejected);
    assert_eq!(timer, self::timer());
}

#[test]
fn in_a_list_each_entry_is_converted() {
    let timer = Timer::from_pairs([("period", "1 s"), ("delays", "[1 min, 2 s]")]).unwrap();
    assert_eq!(timer.delays, [Ticks(60), Ticks(2)]);
}

#[test]
fn a_foreign_type_may_act_as_a_list() {
    let mut timer = timer();
    timer.set_by_name("corner[1]", "2 cm").unwrap();
    assert_eq!(timer.corner, Corner { x: 0.0, y: 20.0 });
    assert_eq!(
        refusal(timer.set_by_name("corner[0]", "-1 m")),
        (ErrorKind::OutOfRange, "corner[0]".into())
    );
}

#[test]
fn a_variants_field_is_converted_too() {
    #[derive(Debug, PartialEq, Measured)]
    enum Peer {
        Fixed(
            #[measure(name = "address", above = 0, via = u32, into = Self::bits, from = Ipv4Addr::from_bits)]
             Ipv4Addr,
        ),
    }
    impl Peer {
        fn bits(address: &Ipv4Addr) -> u32 {
            address.to_bits()
        }
    }
    let mut peer = Peer::Fixed(Ipv4Addr::LOCALHOST);
    peer.set_address(258).unwrap();
    assert_eq!(peer, Peer::Fixed(Ipv4Addr::new(0, 0, 1, 2)));
    assert_eq!(peer.set_address(0).unwrap_err().kind(), ErrorKind::OutOfRange);
}
