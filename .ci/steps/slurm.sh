# shellcheck shell=bash
# Starts a one-node Slurm of its own on the loopback address, and runs SlurmTest against it.
# shellcheck source=.ci/tools.sh
source .ci/tools.sh
need_debian slurmctld slurmd slurm-client munge
PATH=$PATH:/usr/sbin

work=$(mktemp -d)
chmod 755 "$work"
export SLURM_CONF=$work/slurm.conf
stop() {
  for daemon in slurmd slurmctld munged; do
    [[ ! -s $work/$daemon.pid ]] || kill "$(<"$work/$daemon.pid")" || true
  done
  sleep 1
  rm -rf "$work"
}
trap stop EXIT

mkdir "$work/state" "$work/spool"
cat >"$SLURM_CONF" <<END
ClusterName=skerry
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmctldPort=26817
SlurmdPort=26818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
SlurmctldLogFile=$work/slurmctld.log
SlurmdLogFile=$work/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
ReturnToService=2
MaxArraySize=3
NodeName=node NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
PartitionName=debug Nodes=ALL Default=YES State=UP
PartitionName=long Nodes=ALL State=UP
END

mungekey -c -k "$work/munge.key"
munged -S "$work/munge.socket" --key-file "$work/munge.key" --pid-file "$work/munged.pid" \
  --log-file "$work/munged.log" --seed-file "$work/munged.seed"
setsid -w slurmctld
setsid -w slurmd -N node
for _ in {1..60}; do
  [[ $(sinfo -h -o %T 2>/dev/null) != idle ]] || break
  sleep 0.5
done
[[ $(sinfo -h -o %T) == idle ]] || {
  tail "$work"/*.log
  exit 1
}

SKERRY_TEST_SLURM=true mvn -B --no-transfer-progress package -pl tests/acceptance -am \
  -Dskerry.noArchive -Dtest=SlurmTest -Dsurefire.failIfNoSpecifiedTests=false

# shellcheck source=.ci/manual.sh
source .ci/manual.sh
PATH=$PWD:$PATH
cd "$work" || exit
skerry init sweep.yaml
run_page cluster
