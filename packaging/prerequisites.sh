# The Debian 12 packages that a checkout needs, and how to get them. Sourced by ./run and .ci/run.

build_packages=(g++ cmake ninja-build ccache mold libboost-dev libicu-dev libuchardet-dev
    libzip-dev libexpat1-dev libxlsxwriter-dev libfreexl-dev coinor-libclp-dev zlib1g-dev libgl-dev qt6-base-dev
    libqt6opengl6-dev qt6-3d-dev qt6-svg-dev qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools)
picture_packages=(qt6-qpa-plugins fonts-dejavu-core fonts-wqy-microhei)
window_packages=(libgl1-mesa-dri libglx-mesa0 qt6-translations-l10n)
test_packages=(xvfb xauth x11-xserver-utils poppler-utils chromium-headless-shell)
deb_packages=(dpkg-dev file)
lint_packages=(clang-format clang-tidy python3)

say() {
    printf '%s\n' "$*" >&2
}

is_debian_12() {
    grep -qsx 'ID=debian' /etc/os-release && grep -qsx 'VERSION_ID="12"' /etc/os-release
}

name_prerequisites() {
    say "Estiva needs:"
    say "  a C++20 compiler, CMake 3.25 and Ninja"
    say "  Qt 6.4 or newer: Base, 3D, SVG and the Linguist tools"
    say "  the headers of Boost 1.74 or newer, ICU, uchardet, libzip, Expat, libxlsxwriter, FreeXL and COIN-OR Clp"
    say "  for the tests: Poppler's pdftotext and, on Linux, Xvfb, xrandr and Chromium"
    say "On Debian 12 these are the packages:"
    say "  ${build_packages[*]} ${picture_packages[*]} ${window_packages[*]} ${test_packages[*]}"
}

# Prints those of the packages that are not installed.
missing_packages() {
    local installed package
    installed=$'\n'$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)$'\n'
    for package; do
        [[ $installed == *$'\n'"installed $package"$'\n'* ]] || printf '%s\n' "$package"
    done
}

# Runs a command as root. sudo may ask for a password only when there is a terminal to type it on.
as_root() {
    if ((EUID == 0)); then
        "$@"
    elif ! command -v sudo >/dev/null; then
        return 1
    elif [[ -t 2 ]]; then
        sudo "$@"
    else
        sudo -n "$@"
    fi
}

apt_get() {
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=120 "$@" >&2 </dev/null
}

# Installs those of the packages that are missing, or ends the script saying what to install.
# Other systems name their packages differently: there CMake finds out what is missing.
require() {
    if ! is_debian_12; then
        command -v cmake >/dev/null && command -v ninja >/dev/null && return
        say "Packages are installed automatically on Debian 12 only."
        name_prerequisites
        exit 1
    fi

    local missing
    mapfile -t missing < <(missing_packages "$@")
    ((${#missing[@]} > 0)) || return 0
    say "Missing packages: ${missing[*]}"
    if as_root true; then
        # One unreachable source fails the update, though Debian's own lists may have arrived.
        apt_get update || true
        apt_get install -y --no-install-recommends "${missing[@]}" && return
    fi
    say "They could not be installed. Run this as root, then try again:"
    say "  apt-get update && apt-get install --no-install-recommends ${missing[*]}"
    exit 1
}
