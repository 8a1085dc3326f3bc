"""Node and the packages of ``package-lock.json``."""

from pathlib import Path

from toolchain.project import BUILD, BuildError, run, unless_done

NODE_MODULES = BUILD / "node_modules"
OLDEST_NODE = 20


def install_node_packages() -> None:
    """Install the locked packages, unless they are there already."""
    with unless_done(NODE_MODULES / ".installed", BUILD / "package-lock.json") as due:
        if due:
            version = run("node", "--version").strip()
            if int(version.lstrip("v").split(".")[0]) < OLDEST_NODE:
                raise BuildError(f"Node {OLDEST_NODE} or later is needed; this is {version}.")
            print("Fetching the page's packages…", flush=True)
            run("npm", "ci", "--include=dev", cwd=BUILD)


def node_tool(package: str, name: str) -> list[str | Path]:
    """A locked package's command. What stands for it in ``.bin`` differs between systems."""
    return ["node", NODE_MODULES / package / "bin" / name]
