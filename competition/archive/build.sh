#!/bin/sh
# Nothing needs compiling. Where this folder is writable, trains the class archive that makes a run start sooner.
set -eu
home=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
if [ -w "$home/lib" ]; then
    echo "Archiving classes; this can take half a minute." >&2
    "$home/lib/share-classes" "$home/samples"
fi
exec "$home/bin/coppice" --version
