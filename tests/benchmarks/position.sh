# shellcheck shell=bash
# 'plumbline position' beside RTKLIB's rnx2rtkp in combined mode, on a simulated flight of five hours with a base 300 km
# away. Both have a mask of 10 degrees, an estimated zenith delay and the tide. The peer does less: its ionosphere-free
# solution has GPS alone and fixes nothing.
needs rnx2rtkp rtklib
printf '%s\n' pos1-posmode=kinematic pos1-soltype=combined pos1-frequency=2 pos1-elmask=10 pos1-navsys=9 \
    pos1-ionoopt=dual-freq pos1-tropopt=est-ztd pos1-tidecorr=on pos2-armode=off ant2-postype=rinexhead \
    ant2-antdelu=1.482 >peer.conf

# race HZ HEAP_GIB
race() {
    local flight xyz
    rm -rf survey ./*.times
    quietly "$PLUMBLINE" simulate -o survey --trajectory RINEX --trajectory-rate "$1" --flights 1 --line-length 400 \
        --baseline 300
    flight=$(echo survey/*/f01)
    # The base's header has its true coordinates.
    read -ra xyz <<<"$(awk '/APPROX POSITION XYZ/ { print $1, $2, $3; exit }' "$flight/base.obs")"
    for _ in $(seq "$RUNS"); do
        PLUMBLINE_JAVA_OPTS=-Xmx$2g timed ours "$PLUMBLINE" position "$flight/rover.obs" --base "$flight/base.obs" \
            --base-xyz "${xyz[@]}" --nav "$flight/broadcast.nav" -o ours.csv
    done
    timed peer rnx2rtkp -k peer.conf -o peer.pos "$flight"/{rover.obs,base.obs,broadcast.nav}
    echo "Epochs: $(($(wc -l <ours.csv) - 1)) of ours, $(grep -vc '^%' peer.pos) of the peer's"
    result "position, in $2 GiB" "5 hours at $1 Hz" "$(median ours)" rnx2rtkp "$(median peer)" 3
    result 'The same, in processor time' "5 hours at $1 Hz" "$(median ours cpu)" rnx2rtkp "$(median peer cpu)"
}
race 1 1
race 10 8
