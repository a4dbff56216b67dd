//! Every setter, path, constructor and loader runs a field's checks.

use measure::{ErrorKind, prelude::*, units::*};

use crate::refusal;

#[derive(Clone, Measured)]
#[cfg_attr(feature = "serde", measure(serde))]
#[measure(new, from_pairs, check = |pipe| if pipe.bore == 30.0 { Err("sold out") } else { Ok(()) })]
struct Pipe {
    #[measure(unit = "mm", max = 50, check = |bore| if *bore == 2 * CENTIMETERS { Err("not made") } else { Ok(()) })]
    bore: f64,
}

#[derive(Measured)]
#[measure(new, from_pairs)]
#[cfg_attr(feature = "serde", measure(serde))]
struct Drain {
    #[measure(nested)]
    pipe: Pipe,
}

#[cfg(feature = "csv")]
fn first_row(table: &str) -> Result<(), measure::Error> {
    measure::table::Reader::new().read::<Pipe>(table.as_bytes())?.next().unwrap().map(drop)
}

#[test]
fn a_bad_value_is_refused_however_it_is_written() {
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
            ("parent's setter", drain.set_pipe(Pipe { bore })),
            ("new", Pipe::new(bad).map(drop)),
            ("parent's new", Drain::new(Pipe { bore }).map(drop)),
            ("pairs", Pipe::from_pairs([("bore", text)]).map(drop)),
            ("path in pairs", Drain::from_pairs([("pipe.bore", text)]).map(drop)),
            ("validate", Pipe { bore }.validate()),
            ("parent's validate", Drain { pipe: Pipe { bore } }.validate()),
            #[cfg(feature = "csv")]
            ("table", first_row(&format!("bore (mm)\n{bore}\n"))),
        ];
        for (way, result) in ways {
            assert_eq!(refusal(result).0, kind, "{text} by {way}");
        }
        #[cfg(feature = "serde")]
        {
            let cause = Pipe { bore }.validate().unwrap_err().to_string();
            let (file, bytes) =
                (serde_json::json!({ "bore": text }), rmp_serde::to_vec(&Pipe { bore }).unwrap());
            let loaded = [
                (
                    "text format",
                    serde_json::from_value::<Pipe>(file.clone())
                        .err()
                        .map(|error| error.to_string()),
                ),
                (
                    "binary format",
                    rmp_serde::from_slice::<Pipe>(&bytes).err().map(|error| error.to_string()),
                ),
                (
                    "parent's file",
                    serde_json::from_value::<Drain>(serde_json::json!({ "pipe": file }))
                        .err()
                        .map(|error| error.to_string()),
                ),
            ];
            for (way, message) in loaded {
                assert!(
                    message.is_some_and(|message| message.ends_with(&cause)),
                    "{text} by {way}"
                );
            }
        }
        assert_eq!((pipe.bore, drain.pipe.bore), (10.0, 10.0));
    }
}
