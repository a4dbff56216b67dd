//! Fields with no storage.

use measure::ErrorKind::{OutOfRange, ReadOnly};
use measure::{prelude::*, units::*};

use crate::refusal;

#[derive(Clone, Measured)]
#[measure(from_pairs, computed(area: Area = |square| square.side() * square.side()))]
#[measure(computed(rim: Length = Self::find_rim, set = Self::fit_rim))]
struct Square {
    #[measure(unit = "m", max = 5)]
    side: f64,
    #[measure(default, max = 1)]
    coats: u8,
}

impl Square {
    fn find_rim(&self) -> Length {
        self.side() * 4.0
    }

    fn fit_rim(&mut self, rim: Length) {
        self.side = rim.get_in(METERS) / 4.0;
    }
}

#[test]
fn a_computed_field_without_set_is_read_only() {
    let mut square = Square { side: 3.0, coats: 0 };
    assert_eq!(square.convert("area", "m2").unwrap(), 9.0);
    assert_eq!(refusal(square.set_by_name("area", "1 m2")), (ReadOnly, "area".into()));
    assert_eq!(refusal(Square::from_pairs([("side", "1 m"), ("rim", "4 m")])).0, ReadOnly);
}

#[test]
fn a_computed_write_is_kept_only_if_every_check_holds() {
    let mut square = Square { side: 3.0, coats: 0 };
    assert_eq!(square.rim_mut().replace((8, METERS)).unwrap(), 12 * METERS);
    assert_eq!(refusal(square.set_rim((24, METERS))), (OutOfRange, "rim".into()));
    assert!(square.set_all_by_name(&[("rim", "4 m"), ("coats", "2")]).is_err());
    assert_eq!(square.side, 2.0);
    square.set_all_by_name(&[("coats", "1"), ("rim", "4 m")]).unwrap();
    assert_eq!((square.side, square.coats), (1.0, 1));
}
