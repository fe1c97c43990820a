#!/usr/bin/env bash
# Usage: packaging/debian-root.sh [--clean] [--copy FOLDER] 12|13 COMMAND [ARGUMENT...]
#
# Runs a command as root in a minimal Debian 12 or 13, in a fresh copy of this checkout. The root is made once, from
# this machine's own Debian mirror, and kept in the cache with whatever the command installs.
#
#   --clean        use a root that nothing has touched, and remove it afterwards
#   --copy FOLDER  copy this folder in place of the checkout
# shellcheck source=common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

clean=false
source_folder=$checkout
while [[ ${1:-} == -* ]]; do
    case $1 in
    --clean) clean=true ;;
    --copy) source_folder=${2:?--copy needs a folder} && shift ;;
    -h | --help) usage && exit ;;
    *) fail "There is no option $1." ;;
    esac
    shift
done
case ${1:-} in
12) release=bookworm ;;
13) release=trixie ;;
*) fail "Name the Debian release, 12 or 13, and then a command." ;;
esac
shift
(($# > 0)) || fail "Name a command to run."

debian_mirror() {
    # shellcheck disable=SC2016 # apt expands it
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

make_base() {
    local mirror
    install_packages root
    mirror=$(debian_mirror)
    if [[ -z $mirror ]]; then
        as_root apt-get update -qq || true
        mirror=$(debian_mirror)
    fi
    [[ -n $mirror ]] || fail "This machine's apt sources name no Debian mirror."
    say "Making a Debian root ($release) in $roots"
    as_root rm -rf --one-file-system "$base.partial"
    as_root debootstrap --variant=minbase --include=ca-certificates "$release" "$base.partial" "$mirror" \
        >"$roots/$release.log" || fail "debootstrap failed; see $roots/$release.log."
    # No package may start a service in here, and nothing in here needs to survive a power cut.
    printf '#!/bin/sh\nexit 101\n' | as_root install -m 755 /dev/stdin "$base.partial/usr/sbin/policy-rc.d"
    echo force-unsafe-io | as_root install -m 644 /dev/stdin "$base.partial/etc/dpkg/dpkg.cfg.d/unsafe-io"
    as_root mv "$base.partial" "$base"
}

roots=$cache/roots
base=$roots/$release-base
root=$roots/$release
mkdir -p "$roots"
exec {lock}>"$roots/$release.lock"
flock "$lock"
[[ -d $base ]] || make_base
if $clean; then
    flock --unlock "$lock"
    root=$roots/$release-clean-$$
    trap 'as_root rm -rf --one-file-system "$root"' EXIT
fi
if [[ ! -d $root ]]; then
    as_root rm -rf --one-file-system "$root.partial"
    as_root cp -a --reflink=auto "$base" "$root.partial"
    as_root mv "$root.partial" "$root"
fi

as_root rm -rf --one-file-system "$root/srv/mortise"
as_root mkdir -p "$root/srv/mortise"
tar -C "$source_folder" --anchored --exclude=./build --exclude='./build-*' --exclude=./.git -cf - . |
    as_root tar -C "$root/srv/mortise" --no-same-owner -xf -

# The root reaches the same registries as this machine, in the same way.
as_root cp -L --remove-destination /etc/resolv.conf /etc/hosts "$root/etc/"
variables=(HOME=/root PATH=/usr/sbin:/usr/bin:/sbin:/bin "TERM=${TERM:-dumb}")
for name in CI CMAKE_BUILD_PARALLEL_LEVEL http_proxy https_proxy no_proxy; do
    [[ -z ${!name:-} ]] || variables+=("$name=${!name}")
done
if command -v npm >/dev/null; then
    variables+=("npm_config_registry=$(npm config get registry)")
fi
if [[ -f ${NODE_EXTRA_CA_CERTS:-} ]]; then
    as_root install -m 644 "$NODE_EXTRA_CA_CERTS" "$root/etc/extra-ca.pem"
    variables+=(NODE_EXTRA_CA_CERTS=/etc/extra-ca.pem)
fi

# The namespaces take the mounts, and any process left behind, with them when the command ends.
# shellcheck disable=SC2016 # the inner shell expands these
as_root unshare --mount --pid --fork --kill-child sh -ec \
    'mount -t proc proc "$0/proc"; mount --rbind /dev "$0/dev"; chroot "$0" env -i -C /srv/mortise "$@"; exit' \
    "$root" "${variables[@]}" "$@"
