#!/usr/bin/perl
# Stands in for each of the nine executables in the tests' shell scripts. It hands the call to server.ts, and then does
# the reading and writing that the server asks for. It is in Perl, which starts in a twentieth of Node's time.
my ($home, $program) = $0 =~ m{(.*)/bin/(.*)};

# These need a process of their own: a terminal, another user, a preloaded module, a descriptor as a file, an outside
# program, bytes in the environment that may not be UTF-8, and any call made while the server is busy, as in a pipeline.
my $lock;
if (-t STDIN || -t STDOUT || -t STDERR || !-o "$home/lock" || $ENV{NODE_OPTIONS} && !$ENV{FIXED_CLOCK} || grep(m{/dev/|^--(edit|\w+-program|\w+-tool)}, @ARGV)
  || grep(/[\x80-\xff]/, values %ENV) || !open($lock, '<', "$home/lock") || !flock($lock, 6)) {
  exec readlink("$home/real") . "/$program", @ARGV or die "$program: $!\n";
}

# Opened with O_NONBLOCK, which is then cleared, so that a server that has ended is an error and not a hang.
my ($requests, $orders);
open($requests, '>', "$home/requests") && sysopen($orders, "$home/orders", 04000) && fcntl($orders, 4, 0) or die "$home: $!\n";
$SIG{PIPE} = 'IGNORE';
my @streams = (\*STDIN, \*STDOUT, \*STDERR);

sub put {
  my ($handle, $bytes) = @_;
  for (my $done = 0; $done < length $bytes;) { $done += syswrite($handle, $bytes, 1 << 20, $done) // return 0 }
  return 1;
}

sub take {
  my ($size, $bytes) = (shift, '');
  sysread($orders, $bytes, $size - length $bytes, length $bytes) or die "the test server has ended\n" while length $bytes < $size;
  return $bytes;
}

sub answer { put($requests, pack('N N/a*', @_)) }

my @kinds = map { -f $_ ? 'file' : -p $_ ? 'pipe' : 'other' } @streams;
answer(0, join("\0", $program, $$, umask, @kinds, scalar @ARGV, @ARGV, map { "$_=$ENV{$_}" } keys %ENV));
while (1) {
  my ($order, $number) = unpack('N N', take(8));
  exit $number if $order == 3;
  my $bytes = '';
  my $isDone = $order == 0 ? defined sysread(STDIN, $bytes, $number) : put($streams[$order], take($number));
  answer($isDone ? 0 : $! + 0, $bytes);
}
