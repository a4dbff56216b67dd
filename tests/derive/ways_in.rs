//! A field's checks hold on every way in.

use measure::{ErrorKind, prelude::*, units::*};

use crate::refusal;

#[derive(Clone, Measured)]
#[measure(new, from_pairs, check = |pipe| if pipe.bore == 30.0 { Err("sold out") } else { Ok(()) })]
struct Pipe {
    #[measure(unit = "mm", max = 50, check = |bore| if *bore == 2 * CENTIMETERS { Err("not made") } else { Ok(()) })]
    bore: f64,
}

#[derive(Measured)]
#[measure(new, from_pairs)]
struct Drain {
    #[measure(nested)]
    pipe: Pipe,
}

#[test]
fn a_bad_value_is_refused_on_every_way_in() {
    for (bore, kind) in
        [(60.0, ErrorKind::OutOfRange), (20.0, ErrorKind::Rejected), (30.0, ErrorKind::Rejected)]
    {
        let (bad, text) = (bore * MILLIMETERS, &*format!("{bore} mm"));
        let mut pipe = Pipe { bore: 10.0 };
        let mut drain = Drain { pipe: pipe.clone() };
        let ways = [
            ("setter", pipe.set_bore(bad)),
            ("descriptor", Pipe::BORE.set(&mut pipe, bad)),
            ("handle", pipe.bore_mut().set(bad)),
            ("dyn Place", (&mut pipe.bore_mut() as &mut dyn Place<Length>).set(bad)),
            ("update", pipe.bore_mut().update(|bore| *bore = bad)),
            ("name", pipe.set_by_name("bore", text)),
            ("Value", pipe.set_value_by_name("bore", &bad.into())),
            ("batch", pipe.set_all_by_name(&[("bore", text)])),
            ("path", drain.set_by_name("pipe.bore", text)),
            ("path in a batch", drain.set_all_by_name(&[("pipe.bore", text)])),
            ("typed path", Drain::PIPE.then(Pipe::BORE).set(&mut drain, bad)),
            ("owner's setter", drain.set_pipe(Pipe { bore })),
            ("new", Pipe::new(bad).map(drop)),
            ("owner's new", Drain::new(Pipe { bore }).map(drop)),
            ("pairs", Pipe::from_pairs([("bore", text)]).map(drop)),
            ("path in pairs", Drain::from_pairs([("pipe.bore", text)]).map(drop)),
            ("validate", Pipe { bore }.validate()),
            ("owner's validate", Drain { pipe: Pipe { bore } }.validate()),
        ];
        for (way, result) in ways {
            assert_eq!(refusal(result).0, kind, "{text} by {way}");
        }
        assert_eq!((pipe.bore, drain.pipe.bore), (10.0, 10.0));
    }
}
