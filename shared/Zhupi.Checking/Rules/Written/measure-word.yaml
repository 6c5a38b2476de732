# Numbers, measure words and 們. Only plainly wrong measure words are written here: the rest are counted in native text.
lists:
  counter: 一 兩 三 四 五 六 七 八 九 十 幾 這 那
  shade: 新 舊 大 小 紅 白 黑 紅色的 白色的 黑色的 藍色的 漂亮的 很好的 很漂亮的 可愛的
  plural: 學生 朋友 同學 老師 孩子 人 客人 同事 留學生 醫生 遊客 中國人 外國人 小孩 哥哥 姐姐 弟弟 妹妹 工人 大學生 女生 男生

rules:
  - id: measure-word-before-unit
    category: measure-word
    message:
      en: this word is itself a unit, and follows the number directly
      zh-Hant: 這個詞本身就是單位，直接跟在數詞後面，不加「個」
      zh-Hans: 这个词本身就是单位，直接跟在数词后面，不加“个”
    match:
      - <digit>|每|那|半 (個 => ) 天|年|分鐘|歲|公里|公斤|秒 not:經|級|輕|紀|齡|代|氣|才|使|末|空|堂|度|頭|的話|底|份|初|齡層|節|假
      - 了|過 一|兩|三|四|五|幾 (個 => ) 遍|次|趟 <end>
      - 第 <digit> (個 => ) 次 來|去|看|吃|見
    wrong:
      - 我在那裡住了三個天。 => 我在那裡住了三天。
    right:
      - 這是一個年輕人。

  - id: measure-word-missing
    category: measure-word
    message:
      en: a number is joined to its noun by a measure word
      zh-Hant: 數詞和名詞之間要用量詞
      zh-Hans: 数词和名词之间要用量词
    match:
      - not:<digit>|第|星期|禮拜|萬|之|周|週|同|唯|統|這|那|高|大|初|小|零|後|哪|成 一|兩|三|四|五|幾 ( => 個) 朋友|學生|孩子|問題|地方|同學|辦法|機會|房間|鐘頭|妹妹|弟弟|哥哥|姐姐
      - 有|了|買|要|養 兩|三|四|五|六|幾 ( => 個) 蘋果|杯子|包子|餃子|雞蛋|麵包|兒子|女兒|姊姊|老師|同屋|室友|書包|漢字|中國朋友|好朋友 not:的
      - 有|了|買|要 兩|三|四|五|六|幾|一 ( => 本) 書|詞典|字典|雜誌|小說 <end>|和
      - 有|了|買|要 兩|三|四|五|六|幾|一 ( => 件) 衣服|毛衣|襯衫|外套 <end>|和
      - 有|了|買|要|養 兩|三|四|五|六|幾|一 ( => 隻) 貓|狗|鳥|小貓|小狗 <end>|和
      - 有|了|買|要 兩|三|四|五|六|幾|一 ( => 張) 桌子|照片|地圖|電影票|火車票|機票 <end>|和
      - 有|了|買|要 兩|三|四|五|六|幾|一 ( => 輛) 自行車|汽車|腳踏車 <end>|和
      - 喝|了|要 兩|三|四|五|六|幾|一 ( => 杯) 咖啡|茶|啤酒|牛奶|果汁 <end>|和
      - 有|了|買|要 兩|三|四|五|六|幾|一 ( => 台) 電腦|電視|相機 <end>|和
      - <start>|班 每 ( => 個) 學生|同學|老師|孩子|房間 都
      - 家有 三|四|五|六|幾 ( => 口|個) 人 <end>
      - 住|學|待|學習|工作 了 兩|三|四|五|六|幾|半 ( => 個) 月 <end>|了|的|<language>
      - <human>|<venue>|已經 住|學|待|認識|等 了 <digit> ( => 個) 月 <end>|了
      - 是|從|喜歡|去 哪 ( => 個) 國家|季節|城市|學校|大學|房間|班
    wrong:
      - 我有兩朋友在台中。 => 我有兩個朋友在台中。
    right:
      - 星期三同學都來了。

  - id: er-for-liang
    category: measure-word
    message:
      en: before a measure word, two is 兩
      zh-Hant: 量詞前面的「二」要說成「兩」
      zh-Hans: 量词前面的“二”要说成“两”
    match:
      - not:<digit>|第|之|零|期|拜|週|初|大|高|國|、|唯|至 (二 => 兩) <measure>|口|歲|遍|斤|種|週|分鐘-條|部|家|份|間|座|台|棟|本|位|支 <thing>|<human>|人|錢|課? not:方
      - 了|有|買|要|是 (二 => 兩) 年|條|台|部|間|家|份|斤 <thing>|<human>? not:級|制|生
      - <daypart>|現在|現在是 (二 => 兩) 點 <digit>* 分|半|鐘?
      - 過|了 (二 => 兩) 次 <end>|<venue>
      - 有 (二 => 兩) 位
      - not:<digit>|第|之|零|期|拜|週|初|大|高|國|、|至 (二 => 兩) 天|個月|個人|個小時|本書
      - 有|買了|要|借了 (二 => 兩) 本 <thing>
    wrong:
      - 我喝了二杯茶。 => 我喝了兩杯茶。
    right:
      - 這是第二本書。

  - id: liang-for-er
    category: measure-word
    message:
      en: in an ordinal or a compound number, two is 二
      zh-Hant: 序數和多位數裡的「兩」要說成「二」
      zh-Hans: 序数和多位数里的“两”要说成“二”
    match:
      - 第|十 (兩 => 二) 個|次|天|年|歲|點|位|名|課
      - 第|十 (兩 => 二) <measure>|次|天|年|歲|課|節|號|月|分|樓 <thing>|<human>|人?
      - 星期|禮拜 (兩 => 二) <end>|<daypart>|去|有|見|我
      - not:<digit>|這|那|一|前|後 (兩 => 二) 十 <digit>? 歲|個|塊|分鐘|年|天|號|本
      - 在|住|住在|是|到|上 (兩 => 二) 樓|年級|月 not:個|的|內|之間|前|後
    wrong:
      - 這是我第兩次來台灣。 => 這是我第二次來台灣。
    right:
      - 我來過兩次。

  - id: another-before-number
    category: determiner
    message:
      en: 另外 stands before the number and measure word
      zh-Hant: 「另外」要放在數量詞前面
      zh-Hans: “另外”要放在数量词前面
    match:
      - (一 個|位|家|件|種 / 另外) 的? <noun>
    wrong:
      - 我想找一個另外房間。 => 我想找另外一個房間。
    right:
      - 我想找另外一個房間。

  - id: wrong-measure-word-for-noun
    category: measure-word
    message:
      en: this noun takes another measure word
      zh-Hant: 這個名詞要用另一個量詞
      zh-Hans: 这个名词要用另一个量词
    match:
      - <counter> (個|張|件|條|隻|支|塊 => 本) <shade>? 書|詞典|字典|雜誌|小說|課本|中文書 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (個|張|本|條|隻|雙 => 件) <shade>? 衣服|毛衣|襯衫|外套|大衣 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (個|張|本|隻|雙 => 條) <shade>? 褲子|裙子|牛仔褲|河|圍巾 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|位 => 條) <shade>? 魚|路|街 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (個|本|件|條|隻|塊 => 張) <shade>? 紙|床|桌子|地圖|照片|票|電影票|火車票|機票 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (個|張|本|件|位|匹 => 隻) <shade>? 貓|狗|鳥|雞|小貓|小狗|兔子 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (條 => 隻) <shade>? 貓|鳥|雞|小貓|兔子 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|條|隻|架 => 輛) <shade>? 車|汽車|自行車|腳踏車|出租車|摩托車 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (個|張|本|件|條 => 支) <shade>? 筆|鉛筆|毛筆|鋼筆|原子筆|圓珠筆 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (個|張|本|件|條 => 雙) <shade>? 鞋|鞋子|襪子|筷子|運動鞋|皮鞋 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (本|件|條|隻 => 把) <shade>? 椅子|傘|雨傘|刀 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (個|張|本|件|條|隻 => 封) 信 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|條|隻 => 首) 歌|中文歌|詩 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (個|張|本|件|條|隻|支 => 棵) <shade>? 樹 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|條|隻|輛 => 台) <shade>? 電腦|電視|冰箱|洗衣機 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|條|隻|輛 => 部) 電影 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|條|隻|輛 => 座) 山|城市 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (個|張|本|件|條|隻 => 杯|瓶) 茶|水|啤酒|牛奶|果汁 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|條|隻 => 杯) 咖啡 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|條|隻|輛 => 個|位) 人|老師|朋友|學生|同學|哥哥|姐姐|弟弟|妹妹|孩子|醫生 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|條|位 => 個) 蘋果|雞蛋|包子|杯子 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (個|張|本|件|條|隻 => 頂) <shade>? 帽子 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (個|張|本|件|條|輛 => 匹) <shade>? 馬 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (本|條|張|隻 => 件) 事|事情 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (輛|張|條|隻 => 架) 飛機 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - 一|兩|三|四|五|幾 (個 => 輛) <shade>? 車|汽車|自行車|腳踏車|出租車|摩托車 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (本|條|件|隻 => 份|張) 報紙 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (本|條|件|隻 => 塊) 黑板|蛋糕|手錶 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|條|隻|位 => 家|個) 商店|飯館|餐廳|銀行|公司|醫院|超市 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|條|隻|位 => 個|間) 房間|教室 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (本|件|條|隻 => 幅|張) 畫 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|條|隻 => 碗) 米飯|麵|湯 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|條 => 朵|束) 花 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|條|雙 => 副) 眼鏡 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
      - <counter> (張|本|件|條|輛 => 部|支|個) 手機 <end>|很|是|和|了|嗎|吧|真|太|多少|在|給
    wrong:
      - 她買了兩張褲子。 => 她買了兩條褲子。
    right:
      - 那個書包是我的。

  - id: men-after-quantity
    category: plural
    message:
      en: a noun that is counted, or is not a person, takes no 們
      zh-Hant: 名詞前面有數量詞，或者不指人時，不加「們」
      zh-Hans: 名词前面有数量词，或者不指人时，不加“们”
    match:
      - <digit>+ 個|位|名 <region>? 的? <plural> (們 => )
      - 很多|許多|不少|好多|多少 的? <region>|外國|新|好? <plural> (們 => )
      - <person> 都|也? 是 <region>|好? <plural> (們 => ) <end>
      - <digit>? <measure>? 書|蘋果|桌子|椅子|衣服|東西|電腦|水果|問題|城市|國家|漢字|照片|房間|杯子|筆|車 (們 => )
      - <thing>|事情|地方-貓|狗|魚 (們 => )
    wrong:
      - 教室裡有五個學生們。 => 教室裡有五個學生。
    right:
      - 學生們都來了。

  - id: half-misplaced
    category: measure-word
    message:
      en: 半 and 多 follow the measure word after a whole number, and 多 follows a round ten
      zh-Hant: 「半」「多」在整數後面要放在量詞後面；整十的數，「多」放在量詞前面
      zh-Hans: “半”“多”在整数后面要放在量词后面；整十的数，“多”放在量词前面
    match:
      - <digit> 個 (小時|月|鐘頭|星期 / 半) <end>|了|的|<thing>
      - not:<digit>|這|那 一|兩|三|四|五|六 (半 / 個) 小時|月|鐘頭
      - 了|要|住|學 一|兩|三|四|五|六 (半 / 年|天) not:前|後
      - not:<digit> 一|兩|三|四|五|六|七|八|九 (多 / 個) 小時|月|星期|鐘頭
      - not:<digit> 一|兩|三|四|五|六|七|八|九 (多 / 年) not:級|來|前
      - 二|三|四|五|六|七|八|九 十 (歲|個 / 多) <end>|了|人|學生
      - not:<digit>|點 (半 / <digit>+ 點) <end>|起床|上課|見
      - not:<digit>|的 (左右 / <digit>+ 歲|點|塊|分鐘|個小時|個人) <end>|起床|到|回
      - 要|需要|他|她|我|應該|大概 (左右 / <digit>+ 年|歲|點|天|個月)
      - <digit> 歲|點|個|塊 左右 (多 => ) <end>
    wrong:
      - 我們走了兩個小時半。 => 我們走了兩個半小時。
    right:
      - 我們走了兩個半小時。

  - id: number-misformed
    category: measure-word
    message:
      en: Chinese says this number or date in another way
      zh-Hant: 這個數目或日期不是這樣說的
      zh-Hans: 这个数目或日期不是这样说的
    match:
      - not:<digit> (十千 => 一萬) 塊|元|個|人|多|塊錢
      - (星期七 => 星期天|星期日)
      - (禮拜七 => 禮拜天)
      - <digit> 百 ( => 零) 一|二|三|四|五|六|七|八|九 個|本|位|名|頁 not:十
      - <human> 今年 <digit>+ (年 => 歲) 了? <end>
      - <human> 今年? (有 => ) <digit>+ 歲 。
      - <human> 今年 (是 => ) <digit>+ 歲 。
      - 是|在 <digit>+ (個月 => 月) <digit>+ 號|日
      - 今天|明天|生日 是? <digit>+ 月 <digit>+ (天 => 號|日)
      - <start> <human> (是 => ) <digit>+ 歲 了 。
      - 了|要|等 (一半 => 半個) 小時|鐘頭|月
    wrong:
      - 我弟弟今年十二年。 => 我弟弟今年十二歲。
    right:
      - 我學了十二年。

  - id: measure-word-after-plural
    category: measure-word
    message:
      en: 些 and 很多 take no measure word, and a measure word takes no 的
      zh-Hant: 「些」「很多」後面不加量詞，量詞後面不加「的」
      zh-Hans: “些”“很多”后面不加量词，量词后面不加“的”
    match:
      - 這些|那些|一些 (個|本|件|位|張 => ) <thing>|<human> <end>|都|是|很
      - 有|了|買 一|兩|三|四|五 個|本|位|隻|張|件|條|輛 (的 => ) <thing>|<human> <end>
      - <start>|有|是|覺得|找|買 一|這|那|兩 個 (的 => ) <human>|東西|工作|時間|問題|地方
    wrong:
      - 這些本書都是小李的。 => 這些書都是小李的。
    right:
      - 這些書都是小李的。
