//! Writes through `then` and by name, and the checks and hooks of the structs on the path.

use measure::ErrorKind::{Rejected, Syntax, UnknownField};
use measure::prelude::*;

use crate::journal::{self, note, note_check};
use crate::refusal;

#[derive(Clone, Debug, Default, Measured, PartialEq)]
#[measure(check = |tooth| note_check("tooth?", tooth.size != 1))]
struct Tooth {
    #[measure(on_set = |_, old| note(format!("size was {old}")))]
    size: u8,
}

#[derive(Clone, Debug, Default, Measured, PartialEq)]
#[measure(check = |gear| note_check("gear?", gear.tooth.size != 3))]
struct Gear {
    #[measure(nested, check = |tooth| note_check("field?", tooth.size != 2))]
    #[measure(on_set = |_, old| note(format!("tooth was {}", old.size)))]
    tooth: Tooth,
}

#[derive(Clone, Debug, Default, Measured, PartialEq)]
#[measure(check = |clock| note_check("clock?", clock.boxed.tooth.size != 4))]
struct Clock {
    #[measure(nested)]
    boxed: Box<Gear>,
    #[measure(nested)]
    maybe: Option<Gear>,
    #[measure(nested)]
    pair: [Gear; 2],
    #[measure(nested)]
    many: Vec<Gear>,
}

const STEPS: [&str; 6] = ["tooth?", "field?", "gear?", "clock?", "size was 0", "tooth was 0"];

#[test]
fn a_typed_path_runs_every_structs_checks_and_then_their_hooks() {
    let (mut clock, size) = (Clock::default(), Clock::BOXED.then(Gear::TOOTH).then(Tooth::SIZE));
    for bad in 1..=4 {
        assert_eq!(refusal(size.set(&mut clock, bad)), (Rejected, "boxed.tooth.size".into()));
        assert_eq!(journal::take(), STEPS[..usize::from(bad)]);
    }
    assert_eq!(size.replace(&mut clock, 9).unwrap(), 0);
    assert_eq!(journal::take(), STEPS);
    assert_eq!(Clock::BOXED.then(Gear::TOOTH.then(Tooth::SIZE)).get(&clock), 9);
}

#[test]
fn a_path_by_name_does_the_same_through_every_container() {
    let start =
        Clock { maybe: Some(Gear::default()), many: vec![Gear::default()], ..Clock::default() };
    for gear in ["boxed", "maybe", "pair[1]", "many[0]"] {
        let (mut clock, path) = (start.clone(), format!("{gear}.tooth.size"));
        assert_eq!(refusal(clock.set_by_name(&path, "3")), (Rejected, path.clone()));
        assert_eq!(journal::take(), STEPS[..3]);
        assert_eq!(clock, start);
        clock.set_by_name(&path, "9").unwrap();
        assert_eq!(journal::take(), STEPS);
        assert_eq!(clock.get_by_name(&path).unwrap(), 9.into());
    }
}

#[test]
fn a_path_that_leads_nowhere_is_refused() {
    let mut clock = Clock::default();
    for path in [
        "",
        "boxed.",
        "maybe.tooth.size",
        "pair[2].tooth.size",
        "many[99999999999999999999]",
        "boxed.tooth.size.x",
    ] {
        assert_eq!(refusal(clock.get_by_name(path)).0, UnknownField, "{path}");
        assert_eq!(refusal(clock.set_by_name(path, "9")).0, UnknownField, "{path}");
    }
    assert_eq!(refusal(clock.get_by_name("pair[-1]")).0, Syntax);
}

#[cfg(feature = "regex")]
#[test]
fn a_typed_path_keeps_to_the_pattern_of_a_field_on_its_way() {
    #[derive(Measured)]
    struct Word(#[measure(name = "letters")] String);

    impl AsRef<str> for Word {
        fn as_ref(&self) -> &str {
            &self.0
        }
    }

    #[derive(Measured)]
    struct Sign {
        #[measure(pattern = "[a-z]+")]
        word: Word,
    }
    let (mut sign, letters) = (Sign { word: Word("go".into()) }, Sign::WORD.then(Word::LETTERS));
    assert_eq!(refusal(letters.set(&mut sign, "GO".to_owned())), (Rejected, "word.letters".into()));
    assert_eq!(letters.replace(&mut sign, "stop".to_owned()).unwrap(), "go");
}

impl std::borrow::Borrow<Tooth> for Gear {
    fn borrow(&self) -> &Tooth {
        &self.tooth
    }
}

impl std::borrow::BorrowMut<Tooth> for Gear {
    fn borrow_mut(&mut self) -> &mut Tooth {
        &mut self.tooth
    }
}

#[test]
fn a_typed_path_runs_the_checks_of_a_struct_that_is_borrowed_as_its_field() {
    #[derive(Default, Measured)]
    struct Winch {
        #[measure(nested)]
        gear: Gear,
    }
    let mut winch = Winch::default();
    assert_eq!(refusal(Winch::GEAR.then(Tooth::SIZE).set(&mut winch, 3)).0, Rejected);
    assert_eq!(winch.gear.tooth.size, 0);
}
