//! Programs that must not compile, each beside a recording of what the compiler said.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, thread};

/// How `rustc --version` starts on the compiler that made the recordings.
const RECORDING_COMPILER: &str = "rustc 1.95.0 ";

/// Tells a second run of the test which programs to record.
const CASES_TO_RECORD: &str = "MODEL_FLOAT_CASES_TO_RECORD";

/// Asserts that each program in `folder` is refused, with one error and no warning, or with as many
/// errors as it states after `// Errors: `.
///
/// The compiler that made the recordings must repeat them exactly. Any other must give our own
/// words: the message of the recorded error, or else what follows `// Refused with: ` in the program.
///
/// Call it once in a test, with `|cases| trybuild::TestCases::new().compile_fail(cases)`. This
/// crate does not name trybuild itself, whose dependencies would change inference in every test.
pub fn assert_refused(folder: &str, compile_fail: impl FnOnce(&Path)) {
    if let Some(cases) = env::var_os(CASES_TO_RECORD) {
        return compile_fail(Path::new(&cases));
    }
    let folder = Path::new(folder);
    let programs = programs(folder);
    assert!(!programs.is_empty(), "no programs in {}", folder.display());

    let outputs = if is_recording_compiler() {
        compile_fail(&folder.join("*.rs"));
        folder.to_owned()
    } else {
        record_anew(&programs)
    };
    for program in programs {
        let (name, recording) = (program.display(), program.with_extension("stderr"));
        let output = read(&outputs.join(recording.file_name().unwrap()));
        let (source, recording) = (read(&program), read(&recording));
        let count = |level| recording.lines().filter(|line| line.starts_with(level)).count();
        let errors = remark(&source, "// Errors: ").map_or(1, |errors| errors.parse().unwrap());
        assert_eq!(
            (count("error"), count("warning")),
            (errors, 0),
            "errors and warnings of {name}"
        );
        let words = own_words(&source, &recording);
        assert!(output.contains(words), "{name} is not refused with \"{words}\":\n{output}");
    }
}

fn programs(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

fn is_recording_compiler() -> bool {
    let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
    let version = Command::new(rustc).arg("--version").output().unwrap().stdout;
    version.starts_with(RECORDING_COMPILER.as_bytes())
}

/// Records copies of the programs, and gives their folder. Only the environment can tell trybuild
/// to record, so the current test runs again in a process of its own.
fn record_anew(programs: &[PathBuf]) -> PathBuf {
    let (executable, test) = (env::current_exe().unwrap(), thread::current());
    let test = test.name().expect("the name of a test");
    let copies = executable.with_extension("cases").join(test.replace(':', "_"));
    if copies.exists() {
        fs::remove_dir_all(&copies).unwrap();
    }
    fs::create_dir_all(&copies).unwrap();
    for program in programs {
        fs::copy(program, copies.join(program.file_name().unwrap())).unwrap();
    }
    let run = Command::new(executable)
        .args([test, "--exact"])
        .env(CASES_TO_RECORD, copies.join("*.rs"))
        .env("TRYBUILD", "overwrite")
        .output()
        .unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    copies
}

fn remark<'a>(source: &'a str, opening: &str) -> Option<&'a str> {
    source.lines().find_map(|line| line.strip_prefix(opening))
}

/// The part of a recorded error that no compiler words differently.
fn own_words<'a>(source: &'a str, recording: &'a str) -> &'a str {
    if let Some(words) = remark(source, "// Refused with: ") {
        return words;
    }
    let headline = recording.lines().find(|line| line.starts_with("error")).unwrap();
    let (level, message) = headline.split_once(": ").unwrap();
    match level {
        "error[E0080]" => message.trim_start_matches("evaluation panicked: "),
        // One of our warnings, which the program denies.
        "error" if message.starts_with("use of deprecated") => {
            message.split_once("`: ").map_or(message, |(_, note)| note)
        }
        "error" => message,
        "error[E0277]" if !message.starts_with("the trait bound") => message,
        // The compiler's own error, of which only the code is stable.
        _ => level,
    }
}
