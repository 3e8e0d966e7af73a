//! The `texelgl` command.

mod collect;
mod findings;
mod info;
mod launch;
mod libgl;
mod report;

use std::ffi::OsString;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, Parser};
use texelgl_common::run::{self, CANNOT_START, Settings, parse_size};

/// Run a program on texelgl's libGL, or watch its textures on its own driver.
#[derive(Parser)]
#[command(name = "texelgl", version)]
enum Command {
    /// Run a program on texelgl's libGL in place of the system's
    Run(Program),
    /// Say what is wrong with a program's textures, and write a report that shows them
    Watch(Watch),
    /// Print the version, the vector level, the limits and the extensions
    Info,
    /// Explain a finding and its cure, or list the findings
    Explain {
        /// A finding's id, such as row-alignment
        id: Option<String>,
    },
    /// Serve the watched processes of one output folder
    #[command(hide = true)]
    Collect,
}

#[derive(Args)]
struct Program {
    /// The program and its arguments
    #[arg(required = true, trailing_var_arg = true, value_name = "PROGRAM")]
    words: Vec<OsString>,
}

#[derive(Args)]
struct Watch {
    /// The folder for the report [default: texelgl-report]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Exit with 1, where the program exits with 0, if there is an error or a warning
    #[arg(long)]
    strict: bool,
    /// The most bytes of PNG and KTX2 files to write; K, M and G may follow [default: 256M]
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    max_disk: Option<u64>,
    /// The most bytes of texels to hold in memory [default: 512M]
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    max_memory: Option<u64>,
    #[command(flatten)]
    program: Program,
}

impl Watch {
    fn settings(&self) -> Result<Settings, String> {
        let usual = Settings::from_environment()?;
        Ok(Settings {
            out: self.out.clone().unwrap_or(usual.out),
            is_strict: self.strict || usual.is_strict,
            max_disk: self.max_disk.unwrap_or(usual.max_disk),
            max_memory: self.max_memory.unwrap_or(usual.max_memory),
        })
    }
}

fn print(text: String) -> u8 {
    // A reader that has had enough, as `head` does, is no failure.
    let _ = std::io::stdout().write_all(text.as_bytes());
    0
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Run(program) => launch::run(&program.words),
        Command::Watch(watch) => {
            watch.settings().and_then(|it| launch::watch(&it, &watch.program.words))
        }
        Command::Info => info::text().map(print),
        Command::Explain { id } => Ok(findings::explain(id.as_deref()).map_or_else(
            |why| {
                run::say(&format!("texelgl: {why}"));
                2
            },
            print,
        )),
        Command::Collect => collect::serve().map(|()| 0),
    };
    ExitCode::from(outcome.unwrap_or_else(|why| {
        run::say(&format!("texelgl: {why}"));
        CANNOT_START as u8
    }))
}
