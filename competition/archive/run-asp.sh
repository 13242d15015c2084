#!/bin/sh
# ASP Competition: run-asp.sh [OPTION...] [FILE...], with the options of run.sh.

case $0 in */*) home=${0%/*} ;; *) home=. ;; esac
. "$home/lib/harness"

for argument do
    shift
    case $argument in
        --*) take_option "$argument" ;;
        *) set -- "$@" "$argument" ;;
    esac
done
start_asp "$@"
