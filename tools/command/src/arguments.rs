//! The command line, from which `--help`, the man page and the completions all come.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, ValueHint};
use clap_complete::Shell;
use texelgl_common::run::{Settings, parse_size};

/// Run a program on texelgl's libGL, or watch its textures on its own driver.
#[derive(Parser)]
#[command(name = "texelgl", version)]
pub enum Command {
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
    /// Print the script with which a shell completes this command
    Completions {
        /// The shell that will read it
        shell: Shell,
    },
    /// Print the source of the man page
    #[command(hide = true)]
    Manual,
    /// Serve the watched processes of one output folder
    #[command(hide = true)]
    Collect,
}

#[derive(Args)]
pub struct Program {
    /// The program and its arguments
    #[arg(required = true, trailing_var_arg = true, value_name = "PROGRAM")]
    #[arg(value_hint = ValueHint::CommandWithArguments)]
    pub words: Vec<OsString>,
}

#[derive(Args)]
pub struct Watch {
    /// The folder for the report [default: texelgl-report]
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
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
    pub program: Program,
}

impl Watch {
    pub fn settings(&self) -> Result<Settings, String> {
        let usual = Settings::from_environment()?;
        Ok(Settings {
            out: self.out.clone().unwrap_or(usual.out),
            is_strict: self.strict || usual.is_strict,
            max_disk: self.max_disk.unwrap_or(usual.max_disk),
            max_memory: self.max_memory.unwrap_or(usual.max_memory),
        })
    }
}
