title: Wholesale Electricity Market Rules, Amending Rules of 3 September 2005
status: made
made: 2005-09-03
gazetted: 2005-09-09
commences: gazettal
amends: amending-2005-08
source: Western Australian Government Gazette No. 171 (Special), 9 September 2005, second instrument
note: >-
  Changes to Reserve Capacity Security, refunds and the Reserve Capacity Auction. It was gazetted with the instrument of
  26 August 2005 and applies after it, having been made later. It touches only chapter 4, Appendix 3 and the Glossary, which were
  already in force, so all of it starts on gazettal.
