#!/usr/bin/env perl
# From gmmdoc, for rules that start this file with Perl. gmmdoc.cjs does the work.
use File::Basename;

my ($name, $folder) = fileparse(__FILE__, '.pl');
my $node = $ENV{NODE} || 'node';
exec {$node} $node, $folder . '@BUNDLE@', $name =~ tr/-/_/r, @ARGV;
die "$name: cannot run $node: $!. Install Node.js 20 or later, or name it in NODE.\n";
