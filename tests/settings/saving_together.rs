//! A save after someone else has changed the file.

use measure::ErrorKind;
use measure::settings::Report;

use crate::kiln::*;

/// Two programs load the same file. The first saves the edit `theirs`, and then the second `ours`.
/// Returns the settings that the file ends up with, or the second program's error.
fn save_both(theirs: fn(&mut Kiln), ours: fn(&mut Kiln)) -> Result<Kiln, Report> {
    let scratch = Scratch::new(FILE);
    let [mut first, mut second] = [(); 2].map(|()| scratch.loader().load::<Kiln>().unwrap());
    theirs(first.get_mut());
    first.save().unwrap();
    let after_theirs = scratch.text();
    ours(second.get_mut());
    second.save().inspect_err(|_| assert_eq!(scratch.text(), after_theirs))?;
    Ok(load(scratch.loader()))
}

fn ramps(kiln: Result<Kiln, Report>) -> Vec<f32> {
    kiln.unwrap().ramps.iter().map(|ramp| ramp.to).collect()
}

#[test]
fn an_edit_follows_its_entry_when_the_list_has_changed() {
    let edit = |kiln: &mut Kiln| kiln.ramps[1].to = 950.0;
    assert_eq!(
        ramps(save_both(|kiln| kiln.ramps.insert(0, Ramp { to: 1.0, over: 1 }), edit)),
        [1.0, 200.0, 950.0]
    );
    assert_eq!(ramps(save_both(|kiln| _ = kiln.ramps.remove(0), edit)), [950.0]);
    assert_eq!(ramps(save_both(|kiln| kiln.ramps.reverse(), edit)), [950.0, 200.0]);
    assert_eq!(ramps(save_both(edit, |kiln| _ = kiln.ramps.remove(0))), [950.0]);
}

#[test]
fn both_sides_may_add_to_a_list() {
    let kiln = save_both(|kiln| kiln.glazes.push("a".into()), |kiln| kiln.glazes.push("b".into()));
    assert_eq!(kiln.unwrap().glazes, ["a", "b"]);
}

#[test]
fn the_later_save_of_one_value_wins() {
    assert_eq!(save_both(|kiln| kiln.shelves = 1, |kiln| kiln.shelves = 2).unwrap().shelves, 2);
}

#[test]
fn a_change_to_what_the_other_has_removed_is_refused() {
    let conflicts: [[fn(&mut Kiln); 2]; 4] = [
        [|kiln| kiln.vent = Vent::Closed, |kiln| kiln.vent = Vent::Damper { open: 1 }],
        [|kiln| kiln.probes.clear(), |kiln| kiln.probes.get_mut("top").unwrap().depth *= 2.0],
        [|kiln| kiln.ramps.truncate(1), |kiln| kiln.ramps[1].to = 1.0],
        [|kiln| kiln.ramps[1].to = 1.0, |kiln| kiln.ramps.truncate(1)],
    ];
    for [theirs, ours] in conflicts {
        assert_eq!(save_both(theirs, ours).unwrap_err().faults()[0].kind(), ErrorKind::Ambiguous);
    }
}

#[test]
fn two_changes_that_fail_a_check_together_are_refused() {
    let report = save_both(|kiln| kiln.hold = Some(900.0), |kiln| kiln.peak = 800.0).unwrap_err();
    assert!(
        report.to_string().contains("below the peak")
            && report.to_string().ends_with("has not been changed")
    );
}

#[test]
fn a_second_save_does_not_undo_what_the_first_kept() {
    let scratch = Scratch::new(FILE);
    let mut settings = scratch.loader().load::<Kiln>().unwrap();
    scratch.write(FILE.replace("Old Smoky", "New"));
    for shelves in [1, 2] {
        settings.get_mut().shelves = shelves;
        settings.save().unwrap();
    }
    assert_eq!(
        scratch.text(),
        FILE.replace("Old Smoky", "New").replace("06\n", "06\nshelves = 2\n")
    );
}

#[test]
fn a_clone_saves_its_own_changes() {
    let scratch = Scratch::new(FILE);
    let mut settings = scratch.loader().load::<Kiln>().unwrap();
    let mut clone = settings.clone();
    (settings.get_mut().shelves, clone.get_mut().wall) = (1, 2.0);
    assert_eq!((settings.save(), clone.save()), (Ok(()), Ok(())));
    let saved: Kiln = load(scratch.loader());
    assert_eq!((saved.shelves, saved.wall), (1, 2.0));
}

#[test]
fn saves_at_the_same_moment_all_count() {
    let (scratch, start) = (Scratch::new(FILE), std::sync::Barrier::new(8));
    let add = |number: u8| {
        let mut settings = scratch.loader().load::<Kiln>().unwrap();
        settings.get_mut().glazes.push(number.to_string());
        start.wait();
        settings.save().unwrap();
    };
    std::thread::scope(|scope| (0..8).for_each(|number| _ = scope.spawn(move || add(number))));
    let mut glazes = load::<Kiln>(scratch.loader()).glazes;
    glazes.sort();
    assert_eq!(glazes.concat(), "01234567");
}
