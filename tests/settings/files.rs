//! File encodings, the size limits, and what a save keeps of the file's mode, owner and links.

use std::fs;

use measure::settings::Loader;
use measure::{ErrorKind, prelude::*};

use crate::kiln::*;

/// Loads a kiln, changes one value and saves it.
fn set_shelves(loader: Loader) -> Result<(), measure::settings::Report> {
    let mut settings = loader.load::<Kiln>()?;
    settings.get_mut().shelves = 5;
    settings.save()
}

#[test]
fn a_save_keeps_the_encoding_the_mark_and_the_line_ends() {
    let encodings: [fn(&str) -> Vec<u8>; 3] = [
        |text| text.into(),
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for (encode, mark) in encodings
        .into_iter()
        .flat_map(|it| ["", "\u{feff}", "\u{feff}\u{feff}"].map(|mark| (it, mark)))
    {
        let bytes = |text: &str| encode(&format!("{mark}{}", text.replace('\n', "\r\n")));
        let scratch = Scratch::new(bytes(FILE));
        set_shelves(scratch.loader()).unwrap();
        assert_eq!(
            fs::read(&scratch.path).unwrap(),
            bytes(&FILE.replace("06\n", "06\nshelves = 5\n"))
        );
    }
}

#[test]
fn another_encoding_is_refused_with_its_line() {
    let scratch = Scratch::new(encoding_rs::WINDOWS_1252.encode(FILE).0);
    let report = refused::<Kiln>(scratch.loader());
    assert_eq!(report.faults()[0].message(), "line 11 is not UTF-8: save the file as UTF-8");
    scratch.write(b"\xff\xfea\0b");
    assert!(refused::<Kiln>(scratch.loader()).to_string().contains("not UTF-16"));
}

#[test]
fn input_past_a_limit_is_refused() {
    let scratch = Scratch::new("");
    fs::File::create(&scratch.path).unwrap().set_len(1 << 36).unwrap();
    let deep = |open: &str| text(&format!("a = {}", open.repeat(1_000_000)));
    let dotted = format!("{{ {} = ", ["a"; 70].join("."));
    for loader in [
        scratch.loader(),
        text(&"#".repeat((16 << 20) + 1)),
        deep("["),
        deep("{ a = "),
        text(&format!("a = {}", "[".repeat(100))),
        text(&format!("{}a = 1", "a.".repeat(1_000_000))),
        text(&format!("a = {}1{}", dotted.repeat(70), "}".repeat(70))),
        base().overrides(["a.".repeat(1_000_000) + "a=1"]),
    ] {
        assert_eq!(refused::<Kiln>(loader).faults()[0].kind(), ErrorKind::TooLarge);
    }
}

#[test]
fn a_type_that_holds_itself_loads_as_deep_as_toml_nests() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Chain {
        #[measure(unit = "m", max = 1, default = 1)]
        link: f64,
        #[measure(nested)]
        next: Option<Box<Chain>>,
    }
    let path = ["next"; 78].join(".") + ".link";
    let chain: Chain = load(text(&format!("{path} = '1 cm'")));
    assert_eq!(std::iter::successors(Some(&chain), |it| it.next.as_deref()).count(), 79);
    assert_eq!(paths(&refused::<Chain>(text(&format!("{path} = '2 m'")))), [path]);
}

#[test]
fn a_save_makes_missing_folders_unless_it_is_refused() {
    let scratch = Scratch::new("");
    let path = scratch.folder.path().join("a/b/new.toml");
    let mut settings = base().optional_file(&path).load::<Kiln>().unwrap();
    settings.save().unwrap();
    settings.get_mut().peak = 0.0;
    assert!(settings.save().is_err() && !scratch.folder.path().join("a").exists());
    settings.get_mut().peak = 800.0;
    settings.save().unwrap();
    assert_eq!(fs::read_to_string(path).unwrap(), "peak = \"1472 F\"\n");
}

#[test]
fn a_read_only_file_or_no_file_is_refused() {
    assert_eq!(set_shelves(base()).unwrap_err().faults()[0].kind(), ErrorKind::Unsupported);
    let scratch = Scratch::new(FILE);
    let mut permissions = fs::metadata(&scratch.path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&scratch.path, permissions).unwrap();
    assert!(set_shelves(scratch.loader()).unwrap_err().to_string().contains("read-only"));
    assert_eq!(scratch.text(), FILE);
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
    use std::process::Command;

    use super::*;

    #[test]
    fn a_save_keeps_the_mode_the_owner_and_the_link() {
        let scratch = Scratch::new(FILE);
        fs::set_permissions(&scratch.path, fs::Permissions::from_mode(0o640)).unwrap();
        // Only root can give a file away.
        _ = chown(&scratch.path, Some(12), Some(34));
        let link = scratch.folder.path().join("link.toml");
        symlink("kiln.toml", &link).unwrap();
        let metadata =
            || fs::metadata(&scratch.path).map(|it| (it.mode(), it.uid(), it.gid())).unwrap();
        let before = metadata();
        set_shelves(Loader::new().file(&link)).unwrap();
        assert!(link.is_symlink() && scratch.text().contains("shelves = 5"));
        assert_eq!(metadata(), before);
    }

    #[test]
    fn a_new_file_is_private_only_if_the_type_has_a_secret() {
        let scratch = Scratch::new("");
        let mode = |name| fs::metadata(scratch.folder.path().join(name)).unwrap().mode() & 0o777;
        set_shelves(base().optional_file(scratch.folder.path().join("secret.toml"))).unwrap();
        let loader = text("to = '1 °C'").optional_file(scratch.folder.path().join("plain.toml"));
        let mut settings = loader.load::<Ramp>().unwrap();
        settings.get_mut().over = 1;
        settings.save().unwrap();
        assert_eq!((mode("secret.toml"), mode("plain.toml")), (0o600, mode("kiln.toml")));
    }

    #[test]
    fn a_file_that_never_ends_is_refused() {
        let report = refused::<Kiln>(Loader::new().file("/dev/zero"));
        assert_eq!(report.faults()[0].kind(), ErrorKind::TooLarge);
    }

    /// Runs this test again in a process that may write only 512 bytes to a file. If that process
    /// ignores `SIGXFSZ`, writing more fails as on a full disk. Otherwise the signal kills it in
    /// the middle of the write.
    #[test]
    fn the_old_file_outlives_a_full_disk_and_a_crash() {
        const NAME: &str = "files::unix::the_old_file_outlives_a_full_disk_and_a_crash";
        if let Some(path) = std::env::var_os("FILE_TO_SAVE") {
            let report = set_shelves(Loader::new().file(path)).unwrap_err();
            return assert_eq!(report.faults()[0].kind(), ErrorKind::Io, "{report}");
        }
        let long = format!("{FILE}{}", "# padding\n".repeat(500));
        for (trap, survives) in [("trap '' XFSZ;", true), ("", false)] {
            let scratch = Scratch::new(&long);
            let run = Command::new("sh")
                .args([
                    "-c",
                    &format!("ulimit -c 0; ulimit -f 1; {trap} exec \"$0\" --exact {NAME}"),
                ])
                .arg(std::env::current_exe().unwrap())
                .env("FILE_TO_SAVE", &scratch.path)
                .output()
                .unwrap();
            assert_eq!(
                String::from_utf8_lossy(&run.stdout).contains("1 passed"),
                survives,
                "{run:?}"
            );
            assert_eq!(scratch.text(), long);
            // Only a crash leaves the half-written new file behind.
            assert_eq!(
                fs::read_dir(&scratch.folder).unwrap().count(),
                if survives { 1 } else { 2 }
            );
            set_shelves(scratch.loader()).unwrap();
        }
    }
}
